using DesignLang.Compiler.Emit.Vectors;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Units;
using DesignLang.Sweeps.Request;
using DesignLang.Sweeps.Running;

namespace DesignLang.Sweeps.Output;

/// <param name="Share">Of the value's variance, by a straight line through the points.</param>
internal sealed record Influence(string Input, double Share);

/// <summary>In SI units; null where no point counts.</summary>
/// <param name="Influences">The largest first.</param>
internal sealed record QuantityFinding(string Name, Unit Unit, double? Least, double? Mean, double? Greatest, double? Deviation, IReadOnlyList<Influence> Influences);

/// <param name="Counts">The commonest first.</param>
internal sealed record TextFinding(string Name, IReadOnlyList<KeyValuePair<string, long>> Counts);

internal sealed record CheckFinding(CheckName Check, long Passed);

internal sealed record NamedValue(string Name, object Value, ValueShape Shape, Unit? Unit);

/// <param name="Example">The error of the first such point, whose inputs are given.</param>
internal sealed record ErrorFinding(long Count, Diagnostic Example, IReadOnlyList<NamedValue> Inputs);

/// <summary>What a sweep found, for every form of output. It runs the best point and one of each failure again, so it needs a deep stack.</summary>
internal sealed class Findings
{
    public Findings(SweepResult result)
    {
        (Result, Sweep, Errors) = (result, result.Sweep, result.Tally.Errors);
        var (tally, shown) = (result.Tally, Sweep.Shown.Index().ToList());
        Quantities = [.. shown.Where(value => value.Item.Unit is not null).Select(value => Quantity(value.Index))];
        Texts = [.. shown.Where(value => value.Item.Unit is null).Select(value => new TextFinding(value.Item.Name, [.. tally.Texts
            .Where(count => count.Key.Item1 == value.Index).Select(count => KeyValuePair.Create(result.Labels.TextOf(count.Key.Item2), count.Value))
            .OrderByDescending(count => count.Value).ThenBy(count => count.Key, StringComparer.Ordinal)]))];
        Checks = [.. tally.FailedChecks.Where(_ => Errors < Points)
            .OrderBy(check => check.Key.Location.Line).ThenBy(check => check.Key.Location.Column).ThenBy(check => check.Key.Text, StringComparer.Ordinal)
            .Select(check => new CheckFinding(check.Key, Points - Errors - check.Value))];
        Failures = [.. tally.Reasons.Values.OrderByDescending(reason => reason.Count).ThenBy(reason => reason.First).Select(Failure)];
        BestPoint = tally.Best < 0 ? null : PointResult.At(Sweep, tally.Best);
        Best = BestPoint is null ? [] : [.. InputsOf(BestPoint)
            .Concat(Sweep.Shown.Zip(BestPoint.Values, (value, found) => new NamedValue(value.Name, found!, new TextShape(), value.Unit)))
            .DistinctBy(value => value.Name)];
        Diagnostics = [.. Sweep.Warnings.Concat(BestPoint?.Run.Diagnostics ?? []).Concat(Errors == Points ? [Failures[0].Example] : []).Distinct()];
    }

    public SweepResult Result { get; }

    public Sweep Sweep { get; }

    public long Points => Sweep.Space.Count;

    public long Passed => Result.Tally.Passed;

    public long Errors { get; }

    public IReadOnlyList<QuantityFinding> Quantities { get; }

    public IReadOnlyList<TextFinding> Texts { get; }

    public IReadOnlyList<CheckFinding> Checks { get; }

    /// <summary>The commonest first.</summary>
    public IReadOnlyList<ErrorFinding> Failures { get; }

    public PointResult? BestPoint { get; }

    /// <summary>The inputs and shown values of the best point; empty if there is none.</summary>
    public IReadOnlyList<NamedValue> Best { get; }

    /// <summary>The script's warnings and those of the best point; and an error, if every point has one.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>0; 1 when no point passes; 2 when every point has an error.</summary>
    public int ExitStatus => Errors == Points ? 2 : Passed == 0 ? 1 : 0;

    public List<NamedValue> InputsOf(PointResult point) =>
    [
        .. Sweep.Space.Fixed.Select(input => new NamedValue(input.Name, point.Segment.Settings[input.Slot].Value, input.Shape, Sweep.UnitOf(input))),
        .. Sweep.Space.Columns.Select((input, column) => new NamedValue(input.Name, point.InputAt(column), input.Shape, Sweep.UnitOf(input))),
    ];

    private ErrorFinding Failure(ReasonCount reason)
    {
        var point = PointResult.At(Sweep, reason.First);
        return new ErrorFinding(reason.Count, point.Error ?? throw new InvalidOperationException("A point that failed in a sweep runs by itself."), InputsOf(point));
    }

    private QuantityFinding Quantity(int place)
    {
        var (shown, statistics) = (Sweep.Shown[place], Result.Tally.Statistics);
        if (statistics.Count == 0)
        {
            return new QuantityFinding(shown.Name, shown.Unit!, null, null, null, null, []);
        }

        double? variance = Sweep.Space.Study is null ? null : statistics.Covariance(place, place);
        var inputs = Sweep.HasInfluences && !Tolerance.Equal(statistics.Least(place), statistics.Greatest(place)) ? Sweep.Space.Columns : [];
        return new QuantityFinding(
            shown.Name, shown.Unit!, statistics.Least(place), statistics.Mean(place), statistics.Greatest(place), variance is { } square ? Math.Sqrt(square) : null,
            [.. inputs.Select((input, i) => new Influence(input.Name, Share(Sweep.Shown.Count + i))).OrderByDescending(influence => influence.Share)]);

        double Share(int input) => statistics.Covariance(input, input) is > 0 and var own ? Math.Pow(statistics.Covariance(place, input), 2) / own / variance!.Value : 0;
    }
}
