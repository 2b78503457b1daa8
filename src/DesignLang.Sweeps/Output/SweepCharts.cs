using DesignLang.Reports.Charts;
using DesignLang.Runtime.Units;
using DesignLang.Sweeps.Points;
using DesignLang.Sweeps.Running;

namespace DesignLang.Sweeps.Output;

internal sealed record Figure(string Caption, Chart Chart);

/// <summary>Curves for a grid with one axis of quantities, a map for one with more, and histograms for the rest.</summary>
internal sealed class SweepCharts(Findings findings, Summary summary)
{
    private const int CurvePoints = 300, MapCells = 60, Bins = 40, MostSegments = 6, MostValues = 12;
    private const string PassColor = "#5fae73", FailColor = "#e8b04b", ErrorColor = "#c9ced4";

    private readonly Space space = findings.Sweep.Space;

    private IEnumerable<int> Quantities => Enumerable.Range(0, findings.Sweep.Shown.Count).Where(i => findings.Sweep.Shown[i].Unit is not null).Take(MostValues);

    public IEnumerable<Figure> Draw()
    {
        var axes = space.Axes.Count == space.Columns.Count ? Enumerable.Range(0, space.Axes.Count).Where(i => space.Axes[i].Count > 1).ToList() : [];
        var best = findings.BestPoint?.Segment.Index ?? 0;
        var segments = Enumerable.Range(0, (int)Math.Min(space.SegmentCount, MostSegments)).Select(i => (long)i).Prepend(best).Distinct().Take(MostSegments)
            .Order().Select(space.SegmentAt).ToList();
        return axes switch
        {
            [var only] => Curves(only, segments),
            [var across, var up, ..] => segments.Select(segment => Map(across, up, segment)).Concat(Histograms()),
            _ => Histograms(),
        };
    }

    /// <summary>Evenly spaced values of an axis, in rising order.</summary>
    private static List<double> Thinned(Variation axis, int most)
    {
        var count = (int)Math.Min(axis.Count, most);
        return [.. Enumerable.Range(0, count).Select(i => (double)axis.ValueAt(0, (long)Math.Round((double)i * (axis.Count - 1) / (count - 1)))).Distinct().Order()];
    }

    /// <summary>The borders of the cells around rising values.</summary>
    private static List<double> Borders(List<double> values) => values.Count == 1 ? [values[0] - 0.5, values[0] + 0.5]
        : [values[0] - ((values[1] - values[0]) / 2), .. values.Zip(values.Skip(1), (a, b) => (a + b) / 2), values[^1] + ((values[^1] - values[^2]) / 2)];

    private Unit UnitOf(int column) => findings.Sweep.UnitOf(space.Columns[column])!;

    private Axis AxisOf(int column) => new(space.Columns[column].Name, UnitOf(column).Symbol) { IsTight = true };

    private PointResult Run(Segment segment, params (int Column, double Value)[] changes)
    {
        double[] numbers = [.. findings.BestPoint?.Numbers ?? [.. space.Axes.Select(axis => (double)axis.ValueAt(0, axis.Count / 2))]];
        Array.ForEach(changes, change => numbers[change.Column] = change.Value);
        return new PointResult(findings.Sweep, segment, numbers);
    }

    private string Others(PointResult point, params int[] drawn) =>
        summary.Assignments(findings.InputsOf(point).Where(input => !Array.Exists(drawn, column => space.Columns[column].Name == input.Name)));

    private IEnumerable<Figure> Curves(int column, List<Segment> segments)
    {
        var runs = segments.ConvertAll(segment => Thinned(space.Axes[column], CurvePoints).ConvertAll(x => Run(segment, (column, x))));
        return Quantities.Select(place =>
        {
            var shown = findings.Sweep.Shown[place];
            Point At(PointResult point) => point.Failure is null && (point.Passed || !findings.Sweep.OnlyPassing)
                ? new(UnitOf(column).FromSi(point.Numbers[column]), shown.Unit!.FromSi((double)point.Values[place]!))
                : Point.Gap;
            List<Mark> marks = [.. runs.Select(run => new Line(run.ConvertAll(At), segments.Count > 1 ? Others(run[0], column) : null))];
            if (findings.Checks.Count > 0 && findings.Passed > 0)
            {
                marks.Add(new Dots([.. runs.SelectMany(run => run).Where(point => point.Passed).Select(At)], "passes") { Color = PassColor, Radius = 2.5 });
            }

            marks.AddRange(findings.BestPoint is { } best ? [new Dots([At(best)], "best") { Color = "#000" }] : []);
            var caption = $"{shown.Name} against {space.Columns[column].Name}" + (space.SegmentCount > segments.Count ? $", for {segments.Count} of {space.SegmentCount} combinations" : "");
            return new Figure(caption, new Chart(AxisOf(column), new Axis(shown.Name, shown.Unit!.Symbol), marks) { Title = caption });
        });
    }

    private Figure Map(int across, int up, Segment segment)
    {
        var (xs, ys) = (Thinned(space.Axes[across], MapCells), Thinned(space.Axes[up], MapCells));
        var (lefts, bottoms) = (Borders(xs.ConvertAll(UnitOf(across).FromSi)), Borders(ys.ConvertAll(UnitOf(up).FromSi)));
        List<Box>[] boxes = [[], [], []];
        for (var row = 0; row < ys.Count; row++)
        {
            var kinds = xs.ConvertAll(x => Run(segment, (across, x), (up, ys[row])) is var point && point.Passed ? 0 : point.Failure is null ? 1 : 2);
            for (int start = 0, end = 1; end <= xs.Count; end++)
            {
                if (end == xs.Count || kinds[end] != kinds[start])
                {
                    boxes[kinds[start]].Add(new Box(new(lefts[start], bottoms[row]), new(lefts[end], bottoms[row + 1])));
                    start = end;
                }
            }
        }

        List<Mark> marks = [.. new Boxes[] { new(boxes[0], "passes") { Color = PassColor }, new(boxes[1], "fails a check") { Color = FailColor }, new(boxes[2], "error") { Color = ErrorColor } }
            .Where(kind => kind.Items.Count > 0)];
        if (findings.BestPoint is { } best && best.Segment.Index == segment.Index)
        {
            marks.Add(new Dots([new(UnitOf(across).FromSi(best.Numbers[across]), UnitOf(up).FromSi(best.Numbers[up]))], "best") { Color = "#000" });
        }

        var caption = "Feasible region" + (Others(Run(segment), across, up) is { Length: > 0 } others ? $" at {others}" : "");
        return new Figure(caption, new Chart(AxisOf(across), AxisOf(up), marks) { Title = caption, Height = 380 });
    }

    private IEnumerable<Figure> Histograms()
    {
        var (specimens, statistics) = (findings.Result.Tally.Specimens, findings.Result.Tally.Statistics);
        return Quantities.Where(place => specimens.Count > 0 && !Tolerance.Equal(statistics.Least(place), statistics.Greatest(place))).Select(place =>
        {
            var (shown, least) = (findings.Sweep.Shown[place], statistics.Least(place));
            var width = (statistics.Greatest(place) - least) / Bins;
            var bins = specimens.ToLookup(specimen => Math.Min((int)((specimen.Values[place] - least) / width), Bins - 1), specimen => specimen.Passed);
            Point Corner(int bin, int count) => new(shown.Unit!.FromSi(least + (bin * width)), 100.0 * count / specimens.Count);
            List<Box> Bars(bool passed) => [.. bins.Where(bin => bin.Contains(passed)).Select(bin => (bin.Key, Passed: bin.Count(passes => passes), All: bin.Count()))
                .Select(bar => new Box(Corner(bar.Key, passed ? 0 : bar.Passed), Corner(bar.Key + 1, passed ? bar.Passed : bar.All)))];
            Boxes[] marks = [new(Bars(true), findings.Checks.Count > 0 ? "passes" : null) { Color = PassColor }, new(Bars(false), "fails a check") { Color = FailColor }];
            var caption = $"Distribution of {shown.Name}" + (specimens.Count < statistics.Count ? $", from {Summary.Grouped(specimens.Count)} of the points" : "");
            return new Figure(caption, new Chart(new Axis(shown.Name, shown.Unit!.Symbol), new Axis("points", "%") { IncludesZero = true }, [.. marks.Where(kind => kind.Items.Count > 0)]) { Title = caption });
        });
    }
}
