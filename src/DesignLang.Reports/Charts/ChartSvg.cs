using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using DesignLang.Reports.Html;
using DesignLang.Runtime.Output;

namespace DesignLang.Reports.Charts;

/// <summary>Draws a chart. The SVG styles itself, so that it can stand alone as well as in a page.</summary>
internal sealed class ChartSvg
{
    private const double FullWidth = 600, Top = 12, Right = 24, LetterWidth = 6.6, LegendLine = 18;
    private const int LongestLabel = 60;

    // Past these, dots are drawn small, and a line that runs to and fro is drawn as dots.
    private const int MostLargeDots = 400, MostSegments = 20_000;

    // Told apart by the colour-blind, and with the dashes in black and white too.
    private static readonly string[] Colors = ["#1f4e8c", "#d55e00", "#00805e", "#a34e9b", "#8a6d00", "#3b93c7"];
    private static readonly string[] Dashes = ["none", "7 3", "2 3", "10 3 2 3"];

    private readonly StringBuilder svg = new();
    private readonly Chart chart;
    private readonly Scale x, y;
    private readonly double left, width, height;

    public ChartSvg(Chart chart)
    {
        this.chart = chart;
        var corners = chart.Marks.SelectMany(mark => Corners(AsList(mark.Extent))).ToList();
        (width, height) = (FullWidth, chart.Height);
        x = Scale.Fit(chart.X, corners.Select(point => point.X), 9);
        y = Scale.Fit(chart.Y, corners.Select(point => point.Y), Math.Max(chart.Height / 42, 2));
        if (chart.HasEqualScales)
        {
            var perUnit = Math.Min(width / x.Span, height / y.Span);
            (width, height) = (Math.Max(x.Span * perUnit, width / 2), Math.Max(y.Span * perUnit, height / 2));
            var step = Math.Max(x.Step, y.Step);
            (x, y) = (x.Widened(width / perUnit) with { Step = step }, y.Widened(height / perUnit) with { Step = step });
        }

        left = Math.Max(72, 32 + (LetterWidth * y.Ticks.Select(tick => Short(tick.Label).Length).DefaultIfEmpty().Max())) + ((FullWidth - width) / 2);
    }

    private double Bottom => Top + height;

    public string Write()
    {
        DrawAxes();
        for (var i = 0; i < chart.Marks.Count; i++)
        {
            Draw(i);
        }

        var size = $"{N(left + ((width + FullWidth) / 2) + Right)} {N(DrawLegend())}";
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {size}\" role=\"img\" aria-label=\"{Markup.Escape(chart.Title)}\" "
            + $"font-family=\"Segoe UI, Helvetica Neue, Arial, sans-serif\" font-size=\"12\" fill=\"#1b1f24\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{svg}</svg>";
    }

    private static string N(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Short(string label) => TerminalText.Shorten(label, LongestLabel);

    // A measured history is too long to copy.
    private static List<Point> AsList(IEnumerable<Point> points) => points as List<Point> ?? [.. points];

    /// <summary>Two opposite corners of the box around the points; none if all are gaps.</summary>
    private static Point[] Corners(List<Point> points)
    {
        Point low = new(double.PositiveInfinity, double.PositiveInfinity), high = new(double.NegativeInfinity, double.NegativeInfinity);
        foreach (var point in CollectionsMarshal.AsSpan(points))
        {
            if (!point.IsGap)
            {
                low = new Point(Math.Min(low.X, point.X), Math.Min(low.Y, point.Y));
                high = new Point(Math.Max(high.X, point.X), Math.Max(high.Y, point.Y));
            }
        }

        return low.IsGap ? [] : [low, high];
    }

    private static IEnumerable<List<Point>> Runs(List<Point> points)
    {
        for (int start = 0, end; start < points.Count; start = end + 1)
        {
            end = points.FindIndex(start, point => point.IsGap) is >= 0 and var gap ? gap : points.Count;
            if (end > start)
            {
                yield return end - start == points.Count ? points : points[start..end];
            }
        }
    }

    private double Across(double value) => left + (width * x.Share(value));

    private double Down(double value) => Bottom - (height * y.Share(value));

    private string At(Point point) => $"{N(Across(point.X))} {N(Down(point.Y))}";

    private string ColorOf(int mark) => Markup.Escape(chart.Marks[mark].Color ?? Colors[mark % Colors.Length]);

    private string StrokeOf(int mark)
    {
        var (thickness, dashes) = chart.Marks[mark] is Line { IsDense: true }
            ? ("0.8", "none")
            : ("1.8", Dashes[chart.Marks.Take(mark).OfType<Line>().Count() % Dashes.Length]);
        return $"fill=\"none\" stroke=\"{ColorOf(mark)}\" stroke-width=\"{thickness}\" stroke-linejoin=\"round\" stroke-dasharray=\"{dashes}\"";
    }

    private void Add(string element) => svg.Append(element).Append('\n');

    private void Path(string data, string style) => Add($"<path d=\"{data}\" {style}/>");

    private void Text(double across, double down, string anchor, string text) =>
        svg.Append(text.Length == 0 ? "" : $"<text x=\"{N(across)}\" y=\"{N(down)}\" text-anchor=\"{anchor}\">{Markup.Escape(Short(text))}</text>\n");

    private void Caption(Axis axis, double across, double down, string turn)
    {
        var subscript = axis.Subscript.Length == 0 ? "" : $"<tspan dy=\"3\" font-size=\"9\">{Markup.Escape(axis.Subscript)}</tspan>";
        var unit = axis.Unit.Length == 0 ? "" : $" ({Markup.Escape(axis.Unit)})";
        unit = subscript.Length == 0 || unit.Length == 0 ? unit : $"<tspan dy=\"-3\">\u00A0{unit[1..]}</tspan>";

        // LibreOffice would centre each tspan by itself.
        var letters = axis.Title.Length + axis.Subscript.Length + axis.Unit.Length + 2;
        var (start, anchor) = subscript.Length == 0 ? (across, "middle") : (across - (LetterWidth * letters / 2), "start");
        Add($"<text x=\"{N(start)}\" y=\"{N(down)}\" text-anchor=\"{anchor}\"{turn}>{Markup.Escape(Short(axis.Title))}{subscript}{unit}</text>");
    }

    private void Dot(double across, double down, double radius, int mark) => Add($"<circle cx=\"{N(across)}\" cy=\"{N(down)}\" r=\"{N(radius)}\" fill=\"{ColorOf(mark)}\"/>");

    private void DrawAxes()
    {
        foreach (var (value, label) in x.Ticks)
        {
            Path($"M{N(Across(value))} {N(Top)}V{N(Bottom)}", Grid(x, value));
            Text(Across(value), Bottom + 16, "middle", label);
        }

        foreach (var (value, label) in y.Ticks)
        {
            Path($"M{N(left)} {N(Down(value))}h{N(width)}", Grid(y, value));
            Text(left - 7, Down(value) + 4, "end", label);
        }

        Path($"M{N(left)} {N(Top)}h{N(width)}v{N(height)}H{N(left)}z", "fill=\"none\" stroke=\"#8b949e\"");
        Caption(chart.X, left + (width / 2), Bottom + 35, "");
        Caption(chart.Y, -(Top + (height / 2)), ((FullWidth - width) / 2) + 16, " transform=\"rotate(-90)\"");

        static string Grid(Scale scale, double value) => $"stroke=\"{(value == 0 && scale is { Categories: null, IsLogarithmic: false } ? "#59636e" : "#e6e9ed")}\"";
    }

    private void Draw(int mark)
    {
        switch (chart.Marks[mark])
        {
            case Line line:
                foreach (var run in Runs(AsList(line.Points)))
                {
                    DrawRun(run, line.IsShaded, mark);
                }

                break;
            case Dots { Points.Count: > MostLargeDots, Radius: >= 4 } cloud:
                DrawCloud(cloud.Points, mark);
                break;
            case Dots dots:
                dots.Points.Where(point => !point.IsGap).ToList().ForEach(point => Dot(Across(point.X), Down(point.Y), dots.Radius, mark));
                break;
            case Boxes boxes:
                var outlines = boxes.Items.Where(box => !box.From.IsGap && !box.To.IsGap)
                    .Select(box => $"M{At(box.From)}H{N(Across(box.To.X))}V{N(Down(box.To.Y))}H{N(Across(box.From.X))}z");
                Path(string.Concat(outlines), $"fill=\"{ColorOf(mark)}\" fill-opacity=\".8\"");
                break;
        }
    }

    private void DrawRun(List<Point> run, bool isShaded, int mark)
    {
        if (run is [var lone])
        {
            Dot(Across(lone.X), Down(lone.Y), 2, mark);
            return;
        }

        run = run.Count > 2 * FullWidth ? Thinning.OfLine(run, value => (int)(2 * Across(value))) : run;
        if (run.Count > MostSegments)
        {
            DrawCloud(run, mark);
            return;
        }

        var places = run.ConvertAll(At);
        var data = string.Join('L', places.Where((place, i) => i == 0 || place != places[i - 1]));
        if (isShaded)
        {
            Path($"M{At(run[0] with { Y = 0 })}L{data}L{At(run[^1] with { Y = 0 })}z", $"fill=\"{ColorOf(mark)}\" fill-opacity=\".1\"");
        }

        Path("M" + data, StrokeOf(mark));
    }

    /// <summary>One small dot for each pixel that holds a point.</summary>
    private void DrawCloud(IEnumerable<Point> points, int mark)
    {
        var pixels = points.Where(point => !point.IsGap).Select(point => (X: (int)Math.Round(Across(point.X)), Y: (int)Math.Round(Down(point.Y)))).Distinct();
        Path(string.Concat(pixels.Select(pixel => $"M{pixel.X} {pixel.Y}h.1")), $"stroke=\"{ColorOf(mark)}\" stroke-width=\"2\" stroke-linecap=\"round\"");
    }

    /// <summary>Draws it in rows under the axes, and gives the height of the whole picture.</summary>
    private double DrawLegend()
    {
        var start = left - ((FullWidth - width) / 2);
        var (across, down) = (double.PositiveInfinity, Bottom + 38);
        for (var i = 0; i < chart.Marks.Count; i++)
        {
            if (chart.Marks[i].Label is not { } label)
            {
                continue;
            }

            var room = 48 + (LetterWidth * Short(label).Length);
            (across, down) = across + room > start + FullWidth + Right ? (start, down + LegendLine) : (across, down);
            if (chart.Marks[i] is Dots)
            {
                Dot(across + 12, down - 4, 4, i);
            }
            else
            {
                var isLine = chart.Marks[i] is Line;
                Path(isLine ? $"M{N(across)} {N(down - 4)}h24" : $"M{N(across + 6)} {N(down - 10)}h12v12h-12z", isLine ? StrokeOf(i) : $"fill=\"{ColorOf(i)}\" fill-opacity=\".8\"");
            }

            Text(across + 30, down, "start", label);
            across += room;
        }

        return down + 8;
    }
}
