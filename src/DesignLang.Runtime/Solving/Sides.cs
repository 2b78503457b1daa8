using System.ComponentModel;
using DesignLang.Runtime.Execution;

namespace DesignLang.Runtime.Solving;

/// <summary>The two sides of an equation.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Sides(double Left, double Right);

/// <summary>An equation tried at one value of its unknown.</summary>
/// <param name="Decisions">Differs between two samples when the equation took another branch, so it may jump between them.</param>
internal readonly record struct Sample(double X, double Left, double Right, int Decisions, Failure? Failure)
{
    public bool IsValid => Failure is null;

    public double Residual => Left - Right;

    /// <summary>The residual as a share of the larger side.</summary>
    public double Misfit => Left == Right ? 0 : Math.Abs(Residual) / Math.Max(Math.Abs(Left), Math.Abs(Right));

    public bool IsZero => IsValid && Misfit < Units.Tolerance.Relative;

    /// <summary>Whether the residual changes sign between this sample and the other.</summary>
    public bool Brackets(Sample other) => IsValid && other.IsValid && !IsZero && !other.IsZero && Residual < 0 != other.Residual < 0;
}

/// <summary>Tries an equation without leaving a trace in the run: no failure, warning or decision.</summary>
internal sealed class Probe(Func<double, Sides> equation)
{
    private const double Verified = 1e-9;

    private readonly Evaluation run = Evaluation.Current;

    public bool CanGoOn => run.Pending is null;

    public Sample At(double x)
    {
        var (notices, outerDecisions) = (run.Notices.Count, run.Decisions);
        run.Decisions = 0;
        var sides = run.Step() ? equation(x) : default;
        Operations.Arithmetic.AreFinite(sides.Left - sides.Right);
        var sample = new Sample(x, sides.Left, sides.Right, run.Decisions, run.TakeFailure());
        run.DropNoticesFrom(notices);
        run.Decisions = outerDecisions;
        return sample;
    }

    /// <summary>
    /// Whether the equation holds here. Where its terms cancel, the sides give no scale for the residual,
    /// so it is compared with the residual a hair away: at a jump or a pole that is no larger.
    /// </summary>
    /// <param name="width">The size of the neighbourhood, for a root at or near zero.</param>
    public bool IsRoot(Sample sample, double width)
    {
        if (!sample.IsValid || sample.Misfit <= Verified)
        {
            return sample.IsValid;
        }

        var hair = 1e-6 * Math.Max(Math.Abs(sample.X), 1e-3 * width);
        var (below, above) = (At(sample.X - hair), At(sample.X + hair));
        return (below.IsValid || above.IsValid) && IsFarWorse(below) && IsFarWorse(above);

        bool IsFarWorse(Sample near) => !near.IsValid || Math.Abs(sample.Residual) <= 1e-3 * Math.Abs(near.Residual);
    }
}
