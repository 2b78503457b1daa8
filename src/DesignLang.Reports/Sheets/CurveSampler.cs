using DesignLang.Reports.Charts;
using DesignLang.Runtime.Execution;

namespace DesignLang.Reports.Sheets;

/// <summary>Samples a compiled curve: evenly, and then closely wherever it bends, jumps or fails. Its points are in SI units.</summary>
internal sealed class CurveSampler(Evaluation run, Curve curve)
{
    private const int Intervals = 240, MostHalvings = 16, MostSamples = 20_000;

    // As shares of the picture: the error that cannot be seen, and the overshoot that marks a pole.
    private const double Invisible = 5e-4, Overshoot = 2;

    private readonly List<Point> points = [];
    private Point low, high;
    private int count;

    /// <summary>Why the curve first had no value, if it ever had none.</summary>
    public Failure? Failure { get; private set; }

    public Point PointAt(double at) => SampleAt(at).Point;

    public List<Point> Sweep(Interval range)
    {
        var even = Enumerable.Range(0, Intervals + 1).Select(i => SampleAt((range.Low * (1 - ((double)i / Intervals))) + (range.High * ((double)i / Intervals)))).ToList();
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

    // A sharp peak levels off when it is sampled closely, and a pole does not.
    private bool IsUnbounded(int start) => points[start..].Select(point => Math.Abs(point.Y)).Where(double.IsFinite).OrderDescending().Take(3).ToList() is [var most, _, var third] && most > 1.2 * third;

    private void Refine(Sample from, Sample to, int halvings)
    {
        if (halvings < MostHalvings && count < MostSamples && !(from.Point.IsGap && to.Point.IsGap) && SampleAt((from.At / 2) + (to.At / 2)) is var middle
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
        return new Sample(at, failure is null && !point.IsGap ? point : Point.Gap, run.Decisions);
    }

    private readonly record struct Sample(double At, Point Point, int Decisions);
}
