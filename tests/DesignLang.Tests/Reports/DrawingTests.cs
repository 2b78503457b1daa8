using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DesignLang.Reports.Drawings;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Reports;

public sealed class DrawingTests : IDisposable
{
    private readonly Sandbox box = new();

    public static TheoryData<string> Galleries => [.. Repository.Files("samples/drawings", "*.mdl"), "tests/drawings/extremes.mdl"];

    public void Dispose() => box.Dispose();

    [Theory]
    [MemberData(nameof(Galleries))]
    public void Every_drawing_is_made_in_gray_with_its_texts_apart_and_inside_it(string gallery)
    {
        var text = File.ReadAllText(Repository.PathOf(gallery));
        var drawings = Drawings(text);
        Assert.Equal(Regex.Count(text, "^draw ", RegexOptions.Multiline), drawings.Count);
        foreach (var svg in drawings)
        {
            var size = Numbers(svg.Attribute("viewBox")!.Value);
            var (page, areas) = (new Area(0, 0, size[2], size[3]), Texts(svg).Select(AreaOf).ToList());
            Assert.NotEmpty(areas);
            Assert.InRange(page.Width, 680, 900);
            Assert.All(areas, area => Assert.Equal(page, page.With(area)));
            Assert.All(areas, area => Assert.Single(areas, area.Overlaps));
            Assert.All(svg.Descendants().Attributes().Where(each => each.Name == "fill" || each.Name == "stroke"), paint =>
                Assert.Matches(@"^(none|#(.)\2\2|#(..)\3\3)$", paint.Value));
            Assert.DoesNotMatch(@"NaN|Infinity|\?", svg.ToString());
        }
    }

    [Fact]
    public void A_shaft_is_to_scale_and_its_diagrams_lie_under_it_with_the_closed_form_peaks()
    {
        var svg = Drawings("""
            shaft = Shaft { x_B = 400 mm, d = 40 mm, E = 200 GPa, loads = [Load { x = 100 mm, Fy = -4 kN }] }
            draw shaft
            """).Single();
        var views = svg.Elements().Where(node => node.Name.LocalName == "g").ToList();
        var body = Numbers(views[0].Elements().First().Attribute("d")!.Value);
        Assert.Equal(10, (body[2] - body[0]) / (body[1] - body[5]), 0.02);

        // M = F a b / L, under the load; y = F a (L² − a²)^1.5 / (9 √3 L E I).
        var peak = views[2].Elements().Single(node => node.Name.LocalName == "ellipse");
        Assert.Equal(body[0] + ((body[2] - body[0]) / 4), (double)peak.Attribute("cx")!, 0.2);
        Assert.Subset(Words(svg).ToHashSet(), new HashSet<string> { "A: 3000 N", "B: 1000 N", "V = 3000 N", "V = −1000 N", "M = 300 N·m", "y = −0.1483 mm" });
    }

    [Fact]
    public void The_worst_bolt_is_bold_and_each_has_its_force()
    {
        // 1 kN direct on each, and 300 N·m over two arms of 50 mm: 3 kN, with the load on one and against it on the other.
        var svg = Drawings("draw BoltGroup { xs = [0 mm, 100 mm], ys = [0 mm, 0 mm], Fy = -2 kN, x = 200 mm }").Single();
        Assert.Contains("1: 2000 N", Words(svg));
        Assert.Equal("2: 4000 N", Texts(svg).Single(text => text.Attribute("font-weight") is not null).Value);
    }

    [Fact]
    public void A_drawing_follows_the_units_of_the_sheet_and_its_part()
    {
        box.Write("bar.mdl", "input d = 10 mm\nbar = round_section(d)\ndraw bar $\"Bar of {d}\"");
        var drawings = Drawings("part a = \"bar.mdl\" { d = 25.4 mm }\npart b = \"bar.mdl\" { d = 50.8 mm }", "--units", "US");
        Assert.Equal(["Ø1 in", "Ø2 in"], drawings.Select(svg => Words(svg).Single(word => word.StartsWith('Ø'))));
        Assert.Equal("Bar of 50.8 mm", drawings[1].Attribute("aria-label")!.Value);
    }

    [Fact]
    public void A_crowd_of_labels_on_one_point_stays_apart_and_a_users_text_stays_text()
    {
        var svg = Drawings("""draw [label(point(0, 0), $"<script>&{i}", above) for i in 1 .. 120]""").Single();
        var areas = Texts(svg).Select(AreaOf).ToList();
        Assert.Equal(Enumerable.Range(1, 120).Select(i => $"<script>&{i}"), Words(svg));
        Assert.All(areas, area => Assert.Single(areas, area.Overlaps));
    }

    [Theory]
    [InlineData("draw [polyline([point(1 m, 1 m), point(1 N, 1 m)])]", "the x of one point is a length, and that of another a force")]
    [InlineData("draw [circle(0, 0, r) for r in [1 m] where r < 0]", "there is nothing in it")]
    [InlineData("draw [label(point(i, 0), \"a\", above) for i in 1 .. 501]", "more than 500 texts")]
    [InlineData("draw [polyline([point(-1e308, 0), point(1e308, 0)])]", "too large")]
    [InlineData("draw Section { A = 1 mm^2 }", "not its outline")]
    [InlineData("draw Fatigue { sigma_a = 1 MPa, sigma_m = 0, Sut = 500 MPa }", "`Se`")]
    public void What_cannot_be_drawn_is_left_out_with_its_reason(string text, string reason)
    {
        var outcome = box.Mdl("report", box.Write("a.mdl", text), "-o", "~/a.md");
        Assert.Equal(0, outcome.Status);
        Assert.Contains("warning MDL1111", outcome.Error);
        Assert.Contains(reason, outcome.Error);
        Assert.Contains("MDL1111", box.Read("a.md"));
    }

    [Theory]
    [InlineData("draw [1 mm]", "for a curve")]
    [InlineData("draw Load { x = 1 m }", "the library has no drawing of `Load`")]
    [InlineData("beams = [round_section(1 mm)]\ndraw beams", "`draw beams[1]`")]
    [InlineData("element A {\n fn drawing() = 1\n}\ndraw A {}", "gives Number")]
    public void What_has_no_drawing_is_refused(string text, string words) => Script.Run(text).Fails("MDL1110", words);

    [Fact]
    public void A_run_compiles_no_drawing_and_a_library_elements_heir_has_its_drawing()
    {
        const string Text = "element Rod extends Section {\n  mass = A * 1 kg/m^2\n}\ndraw Rod { d = 5 mm }";
        Assert.DoesNotContain("Mark", Script.Check(Text).GenerateReadable().Source);
        Assert.Contains("Ø5 mm", Words(Drawings(Text).Single()));
    }

    private static double[] Numbers(string text) =>
        [.. Regex.Matches(text, @"-?[\d.]+").Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    private static IEnumerable<XElement> Texts(XElement svg) => svg.Descendants().Where(node => node.Name.LocalName == "text");

    private static IEnumerable<string> Words(XElement svg) => Texts(svg).Select(text => text.Value.Replace('\u00A0', ' '));

    // The width is the product's estimate. `BrowserTests` measures the real one.
    private static Area AreaOf(XElement text)
    {
        var shift = Numbers(text.Parent!.Attribute("transform")!.Value);
        var typed = string.Concat(text.Nodes().Select(node => node switch
        {
            XElement span => (span.Attribute("font-size") is null ? "" : "_") + span.Value.Replace('\u00A0', ' '),
            _ => ((XText)node).Value,
        }));
        var size = new Wording(typed, text.Attribute("font-weight") is not null).Size;
        var x = (double)text.Attribute("x")! + (text.Attribute("text-anchor")!.Value == "start" ? (size.X / 2) - Wording.Inset : 0);
        return Area.Around(new Pixel(x + shift[0], (double)text.Attribute("y")! + shift[1] - 4), size);
    }

    private List<XElement> Drawings(string script, params string[] options)
    {
        var outcome = box.Mdl(["report", box.Write("a.mdl", script), "-o", "~/a.html", "--brief", .. options]);
        Assert.True(outcome.Status < 2 && !outcome.Error.Contains("MDL1111"), outcome.Error);
        return [.. XDocument.Parse(box.Read("a.html")).Descendants().Where(node => node.Name.LocalName == "svg")];
    }
}
