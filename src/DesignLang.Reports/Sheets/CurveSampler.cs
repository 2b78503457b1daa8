using DesignLang.Compiler.Semantics;
using DesignLang.Reports.Charts;
using DesignLang.Runtime.Execution;

namespace DesignLang.Reports.Sheets;

/// <summary>Samples a compiled curve: evenly, and then closely wherever it bends, jumps or fails. Its points are in SI units.</summary>
/// <param name="style">On a logarithmic axis, the points hold the logarithms.</param>
/// <param name="isGeometric">The variable is on a logarithmic axis, and is sampled evenly there.</param>
internal sealed class CurveSampler(Evaluation run, Curve curve, PlotStyle style, bool isGeometric)
{
    private const int Intervals = 240, MostHalvings = 16, MostSamples = 20_000;

    // As shares of the picture: the error that cannot be seen, and the overshoot that marks a pole.
    private const double Invisible = 5e-4, Overshoot = 2;

    private readonly List<Point> points = [];
    private Point low, high;
    private int count;

    /// <summary>Why the curve first had no value, if it ever had none.</summary>
    public Failure? Failure { get; private set; }

    /// <summary>Some of it was left out, since a logarithmic axis has no place for it.</summary>
    public bool IsNotPositive { get; private set; }

    public Point PointAt(double at) => SampleAt(at).Point;

    public List<Point> Sweep(Interval range)
    {
        if (isGeometric && range is not { Low: > 0, High: > 0 })
        {
            IsNotPositive = true;
            return Math.Max(range.Low, range.High) is > 0 and var top ? Sweep(new Interval(top * 1e-6, top)) : [];
        }

        var even = Enumerable.Range(0, Intervals + 1).Select(i => SampleAt(Between(range.Low, range.High, (double)i / Intervals))).ToList();
        var knots = new Knots(run, curve).Among([.. even.Where(sample => !sample.Point.IsGap).Select(sample => sample.At)], range);
        if (knots.Count > 0)
        {
            even = InOrder(even, knots, range.Low < range.High);
        }

        // A measured history has more corners than the picture has room for, so there is nothing to look for between them.
        if (knots.Count > 2 * Intervals)
        {
            return even.ConvertAll(sample => sample.Point);
        }

        var valid = even.Select(sample => sample.Point).Where(point => !point.IsGap).DefaultIfEmpty().ToList();
        (low, high) = (new Point(valid.Min(point => point.X), valid.Min(point => point.Y)), new Point(valid.Max(point => point.X), valid.Max(point => point.Y)));
        var hasPole = false;
        points.Add(even[0].Point);
        foreach (var (from, to) in even.Zip(even.Skip(1)))
        {
            var start = points.Count;
            Refine(from, to, 0);

            // No line may join the two sides of a pole.
            if (high.Y > low.Y && points[start..].Exists(point => Math.Max(point.Y - high.Y, low.Y - point.Y) > Overshoot * (high.Y - low.Y)) && IsUnbounded(start))
            {
                points.RemoveRange(start, points.Count - start);
                points.AddRange([Point.Gap, to.Point]);
                hasPole = true;
            }
        }

        if (!hasPole)
        {
            return points;
        }

        // Beside a pole the curve leaves the picture, or the rest of it would look flat.
        var sorted = valid.Select(point => point.Y).Order().ToList();
        var (least, most) = (sorted[sorted.Count / 10], sorted[^(1 + (sorted.Count / 10))]);
        return points.ConvertAll(point => Math.Max(point.Y - most, least - point.Y) > Overshoot * (most - least) ? Point.Gap : point);
    }

    // Sorting bare numbers and merging is much quicker than sorting a million samples.
    private List<Sample> InOrder(List<Sample> even, List<double> knots, bool rises)
    {
        knots.Sort();
        if (!rises)
        {
            knots.Reverse();
        }

        var (all, next) = (new List<Sample>(even.Count + knots.Count), 0);
        foreach (var knot in knots)
        {
            while (next < even.Count && (rises ? even[next].At <= knot : even[next].At >= knot))
            {
                all.Add(even[next++]);
            }

            all.Add(SampleAt(knot));
        }

        all.AddRange(even[next..]);
        return all;
    }

    // A sharp peak levels off when it is sampled closely, and a pole does not.
    private bool IsUnbounded(int start) => points[start..].Select(point => Math.Abs(point.Y)).Where(double.IsFinite).OrderDescending().Take(3).ToList() is [var most, _, var third] && most > 1.2 * third;

    private void Refine(Sample from, Sample to, int halvings)
    {
        if (halvings < MostHalvings && count < MostSamples && !(from.Point.IsGap && to.Point.IsGap) && SampleAt(Between(from.At, to.At, 0.5)) is var middle
            && (from.Decisions != to.Decisions || IsOff(middle.Point.X, from.Point.X, to.Point.X, high.X - low.X) || IsOff(middle.Point.Y, from.Point.Y, to.Point.Y, high.Y - low.Y)))
        {
            Refine(from, middle, halvings + 1);
            Refine(middle, to, halvings + 1);
        }
        else
        {
            points.Add(to.Point);
        }
    }

    // True too where one of the three has no value, so that the curve runs up to the place where it fails.
    private static bool IsOff(double middle, double from, double to, double span) =>
        !(Math.Abs(middle - ((from + to) / 2)) <= (Invisible * span) + (1e-12 * Math.Abs(middle)));

    private double Between(double from, double to, double share) =>
        isGeometric ? Math.Pow(from, 1 - share) * Math.Pow(to, share) : (from * (1 - share)) + (to * share);

    private Sample SampleAt(double at)
    {
        if (Failure?.Kind == FailureKind.Fatal)
        {
            return new Sample(at, Point.Gap, 0);
        }

        var notices = run.Notices.Count;
        (run.Decisions, count) = (0, count + 1);
        var point = run.Invoke(() => new Point(curve.X(at), curve.Y(at)), out var failure);
        run.DropNoticesFrom(notices);
        Failure = failure?.Kind == FailureKind.Fatal ? failure : Failure ?? failure;
        var placed = failure is null ? Logarithms.Of(point, style) : Point.Gap;
        IsNotPositive |= failure is null && !point.IsGap && placed.IsGap;
        return new Sample(at, placed.IsGap ? Point.Gap : placed, run.Decisions);
    }

    private readonly record struct Sample(double At, Point Point, int Decisions);
}
