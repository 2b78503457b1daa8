namespace DesignLang.Bench;

/// <summary>A row of the table.</summary>
/// <param name="Holds">Null where there is no target.</param>
internal sealed record Measurement(string Work, string Measured, string Result, string Target = "", bool? Holds = null)
{
    /// <summary>Our time as a multiple of another.</summary>
    public static Measurement TimeRatio(string work, double ours, double other, double most) =>
        new(work, $"{Time(ours)} against {Time(other)}", $"{ours / other:0.00}× the time", $"at most {most}×", ours / other <= most);

    public static Measurement Under(string work, string measured, double value, double limit, string unit) =>
        new(work, measured, $"{value:0} {unit}", $"under {limit} {unit}", value < limit);

    public static string Time(double seconds) => seconds < 0.01 ? $"{seconds * 1000:0.0} ms" : seconds < 1 ? $"{seconds * 1000:0} ms" : $"{seconds:0.00} s";

    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    /// <summary>The median time of each contender. They take turns, so that a change in the machine's load strikes all alike.</summary>
    public static double[] InTurns(int rounds, params Func<double>[] contenders)
    {
        var times = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(contenders, time => time())).ToList();
        return [.. contenders.Select((_, i) => Median(times.Select(round => round[i])))];
    }

    public override string ToString() => $"| {Work} | {Measured} | {Result} | {Target} | {Holds switch { true => "yes", false => "**no**", null => "" }} |";
}
