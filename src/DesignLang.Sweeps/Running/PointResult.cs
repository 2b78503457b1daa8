using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Model;
using DesignLang.Sweeps.Points;
using DesignLang.Sweeps.Request;

namespace DesignLang.Sweeps.Running;

/// <summary>One point, run by itself. A shown value that it lacks is an error, as it would be if the script used it.</summary>
internal sealed class PointResult
{
    private readonly IReadOnlyList<ValueEntry> inputs;
    private readonly Entry? struck;

    public PointResult(Sweep sweep, Segment segment, double[] numbers)
    {
        (Segment, Numbers, inputs) = (segment, numbers, sweep.Space.Columns);
        Run = sweep.Space.Run(segment, numbers);
        (struck, Failure) = Run.Errors.FirstOrDefault();
        Values = new object?[sweep.Shown.Count];
        for (var i = 0; i < Values.Length && Failure is null; i++)
        {
            Values[i] = sweep.Shown[i].ReadFrom(Run, out var missing);
            (struck, Failure) = (sweep.Shown[i].Entry, missing);
        }
    }

    public Segment Segment { get; }

    /// <summary>The varying quantities, as they were chosen or drawn.</summary>
    public double[] Numbers { get; }

    public RunResult Run { get; }

    /// <summary>The shown values, unless there is a failure.</summary>
    public object?[] Values { get; }

    /// <summary>The first, if there are several.</summary>
    public Failure? Failure { get; }

    public Diagnostic? Error => Failure?.ToDiagnostic(struck!.Site);

    /// <summary>An <c>expect</c> is a known answer for one design, so it has no say in a sweep.</summary>
    public IEnumerable<CheckResult> Checks => Run.Checks.Where(check => !check.IsExpect);

    public bool Passed => Failure is null && Checks.All(check => check.Passed);

    /// <summary>The value that a varying input got. One that scatters about a scattered value is moved with it, away from what was drawn.</summary>
    public double InputAt(int column) =>
        Segment.Scatter is not null && !double.IsNaN(Numbers[column]) && Run.ValueOf(inputs[column]) is double value ? value : Numbers[column];

    public static PointResult At(Sweep sweep, long point)
    {
        var segment = sweep.Space.SegmentAt(point / sweep.Space.SegmentSize);
        return new PointResult(sweep, segment, sweep.Space.NumbersAt(segment, point % sweep.Space.SegmentSize));
    }
}
