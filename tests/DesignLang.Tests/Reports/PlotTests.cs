using System.Globalization;
using System.Xml.Linq;
using DesignLang.Reports.Charts;

namespace DesignLang.Tests.Reports;

public class PlotTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly Lazy<List<XElement>> Figures = new(() => [.. Sheet.Of("""
        plot if x < 101 mm then 3 kN else -1 kN for x in 0 mm .. 300 mm "Step"
        plot (30 MPa + 70 MPa * cos(t), 70 MPa * sin(t)), (100 MPa, 0) "Point" for t in 0 deg .. 360 deg "Circle"
        plot sqrt(abs(x) - 1) for x in -3 .. 3 "Gap"
        plot 1 / (x - 0.301) for x in -1 .. 1 "Pole"
        plot x^2 / 1 mm -> in for x in 0 mm .. 10 mm "Units"
        """).Page.Descendants("figure")]);

    [Fact]
    public void A_jump_is_drawn_as_a_step_where_it_is()
    {
        var line = Curves(0).Single();
        var (before, after) = Assert.Single(line.Zip(line.Skip(1)), pair => pair.First.Y != pair.Second.Y);
        Assert.Equal(before.X, after.X);
        Assert.Equal(101.0 / 300, (before.X - line[0].X) / (line[^1].X - line[0].X), 0.001);
    }

    [Fact]
    public void A_circle_is_round_and_its_point_lies_on_it()
    {
        var line = Curves(1).Single();
        Assert.Equal(line.Max(p => p.X) - line.Min(p => p.X), line.Max(p => p.Y) - line.Min(p => p.Y), 0.3);
        var dot = Figures.Value[1].Descendants(Svg + "circle").First();
        Assert.Equal(line[0], new Point((double)dot.Attribute("cx")!, (double)dot.Attribute("cy")!));
    }

    [Fact]
    public void A_curve_breaks_where_it_has_no_value_and_at_a_pole()
    {
        Assert.Equal((2, 2), (Curves(2).Count, Curves(3).Count));
        Assert.Contains("negative", Figures.Value[2].Value);
    }

    [Fact]
    public void Axes_have_units() =>
        Assert.Equal(["x (mm)", "x^2 / 1 mm (in)"], Figures.Value[4].Descendants(Svg + "text").Select(text => text.Value).TakeLast(2));

    [Theory]
    [InlineData(0, 97, "0 20 40 60 80 100")]
    [InlineData(-0.21, 0.03, "−0.25 −0.2 −0.15 −0.1 −0.05 0 0.05")]
    [InlineData(0, 0, "−1.5 −1 −0.5 0 0.5 1 1.5")]
    public void Ticks_are_round_numbers(double low, double high, string ticks) =>
        Assert.Equal(ticks, string.Join(' ', Scale.Fit(new Axis(""), [low, high], 5).Ticks.Select(tick => tick.Label)));

    private static List<List<Point>> Curves(int figure) => [.. Figures.Value[figure].Descendants(Svg + "path")
        .Where(path => path.Attribute("stroke-width") is not null).Select(path => (string)path.Attribute("d")!).Where(data => data.Contains('L'))
        .Select(data => data[1..].Split('L').Select(pair => pair.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).ToList()).Select(xy => new Point(xy[0], xy[1])).ToList())];
}
