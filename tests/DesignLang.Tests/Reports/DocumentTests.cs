using System.Text;
using System.Xml.Linq;
using DesignLang.Compiler.Figures;
using DesignLang.Reports.Formulas;
using DesignLang.Reports.Prose;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Reports;

public class DocumentTests
{
    private static readonly Lazy<string> Html = new(() => Text("a.html"));

    private static XElement Page => XDocument.Parse(Html.Value).Root!;

    [Fact]
    public void The_title_block_and_every_page_say_what_the_document_is()
    {
        Assert.Equal(Filing.Title, Page.Descendants("h1").Single().Value);
        Assert.Equal(
            ["Project=1+1", "NumberC-1042", "Revision2", "Date2026-03-01", "Prepared byDesign office", "Checked by", "Approved by"],
            Page.Descendants("dl").Elements().Select(field => field.Value));
        var style = Page.Descendants("style").Single().Value;
        Assert.Contains("@top-left { content: \"C-1042 · Revision 2 · Hoist \\00003C \\00002F title", style);
        Assert.Contains("\"page \" counter(page) \" of \" counter(pages)", style);
    }

    [Fact]
    public void The_contents_lead_to_numbered_headings_and_the_rest_is_numbered_too()
    {
        var targets = Page.Descendants("nav").Descendants("a")
            .Select(link => Page.Descendants().Single(node => "#" + (string?)node.Attribute("id") == (string?)link.Attribute("href")));
        Assert.Equal(["1 Summary", "2 Duty", "2.1 Cases", "3 Pin"], targets.Select(heading => $"{heading.Attribute("data-number")!.Value} {heading.Value}"));
        Assert.Equal(["Note 1", "Table 1", "Figure 1:", "Table 2:", "Figure 2:"], Sheet.WithClass(Page, "label").Select(label => label.Value));
    }

    [Fact]
    public void The_summary_has_failures_first_and_what_was_chosen()
    {
        var rows = Page.Descendants("tr").Select(row => string.Join('|', row.Elements().Select(Sheet.Read))).ToList();
        Assert.Equal(["Room|40mm≤35mm|−14.3%|FAIL", "Shear|49.74MPa≤60MPa|+17.1%|PASS"], rows[1..3]);
        Assert.Contains("Smallestpin|pin=“=A1”|sizes", rows);
        Assert.Contains("Lengthofthepin|length=40mm|", rows);
    }

    [Fact]
    public void Prose_is_Markdown_and_a_note_of_one_line_is_not()
    {
        var prose = Sheet.WithClass(Page, "prose").Single();
        Assert.Equal("Markdown", prose.Descendants("strong").Single().Value);
        Assert.Equal("σ_a≤{S′_e/n}", Sheet.Read(prose.Descendants("math").First()));
        Assert.Equal(("3", "inner"), (prose.Element("ol")!.Attribute("start")!.Value, prose.Descendants("ul").Single().Value.Trim()));
        Assert.Contains(@"<img src=x onerror=alert(1)> and C:\new.", prose.Value);
        Assert.Contains(Page.Descendants("p"), paragraph => paragraph.Value == "One line of **plain** text");
    }

    [Fact]
    public void Nothing_runs_or_is_fetched_from_a_note_a_link_or_a_figure()
    {
        Assert.DoesNotContain(Page.Descendants(), node => node.Name.LocalName == "script" || node.Attribute("onerror") is not null);
        var addresses = Page.Descendants().SelectMany(node => node.Attributes("href").Concat(node.Attributes("src"))).Select(each => each.Value).ToList();
        Assert.Equal(["https://example.com/a?b=1&c=2"], addresses.Where(address => address[0] != '#' && !address.StartsWith("data:image/", StringComparison.Ordinal)));

        var logo = Encoding.UTF8.GetString(Convert.FromBase64String(addresses[0].Split(',')[1]));
        Assert.DoesNotMatch("alert|example.com", logo);
        Assert.Contains("url(#g)", logo);
        Assert.Single(XElement.Parse(logo).Descendants("{http://www.w3.org/2000/svg}circle"));

        var markdown = Text("a.md");
        Assert.DoesNotMatch(@"<script|<img|\]\(javascript|x\.png", markdown);
        Assert.Contains("3. three\n\n   - inner\n4. four", markdown);
        Assert.Contains("- [3 Pin](#section-3)", markdown);
    }

    [Fact]
    public void Each_statement_names_its_line() =>
        Assert.Equal("6", Sheet.WithClass(Page, "entry").First().Attribute("data-line")!.Value);

    [Fact]
    public void A_brief_sheet_has_the_summary_and_the_pictures_alone()
    {
        var page = XDocument.Parse(Text("a.html", "--brief")).Root!;
        Assert.Equal(["Summary", "Drawings"], page.Descendants("h2").Select(heading => heading.Value));
        Assert.Equal(2, page.Descendants("figure").Count());
        Assert.Empty(Sheet.WithClass(page, "entry"));
    }

    [Fact]
    public void The_working_behind_a_check_is_printed_and_with_expand_all_of_it()
    {
        const string Script = """
            element Rod {
              F: Force
              d: Length
              stress: Pressure = F / d^2
              girth: Length = pi * d
            }
            fn least(F: Force) = solve d in 1 mm .. 1 m where Rod { F, d }.stress == 100 MPa
            needed = least(10 kN)
            spare = least(40 kN)
            rods = [Rod { F = 1 kN, d = k * needed } for k in [2, 4]]
            fn share(rod: Rod) = rod.stress / 100 MPa
            shares = [share(rod) for rod in rods]
            check max(shares) <= 1
            """;
        var sheet = Sheet.Of(Script);
        Assert.False(sheet.IsFolded("stress={F/d^{2}}={10000N"));
        Assert.False(sheet.IsFolded("stress={F/d^{2}}={1kN/(40mm)"));
        Assert.EndsWith("={0.625MPa/100MPa}=0.00625", Sheet.Read(Sheet.WithClass(sheet.Line("shares[2]=").ElementsAfterSelf().First(), "formula").First()));
        Assert.Equal("shares[2]=share(rod)=0.00625", sheet.Formula("shares[2]="));
        Assert.True(sheet.IsFolded("stress={F/d^{2}}={40000N"));
        Assert.True(sheet.IsFolded("girth="));

        var expanded = Sheet.Of(Script, "--expand");
        Assert.Empty(expanded.Page.Descendants("details"));
        Assert.EndsWith("=31.42mm", expanded.Formula("girth="));
    }

    [Theory]
    [InlineData(@"x_1^2 - \frac12", @"x_{1}^{2}-\dfrac{1}{2}")]
    [InlineData(@"\sqrt{\Delta T} \cdot \mathrm{mm}", @"\sqrt{\Delta T}\cdot \text{m}\text{m}")]
    [InlineData(@"\left| \dot{m} \right| \ge 0.5", @"\left\vert \dot{m}\right\vert \ge 0.5")]
    [InlineData(@"\frac{a}", null)]
    [InlineData(@"a}", null)]
    [InlineData(@"\left( a", null)]
    [InlineData(@"\input{secret}", null)]
    public void LaTeX_is_read_or_left_as_typed(string typed, string? read) =>
        Assert.Equal(read, TexReader.Read(typed) is { } formula ? Latex.Of(formula) : null);

    [Fact]
    public void Damaged_prose_never_throws()
    {
        var random = new Random(3);
        string[] scraps = ["$", "$$", "\n", "\n\n", "|", "|-|", "- ", "1. ", "> ", "#", " ", "*", "`", "[", "](", ")", "{", "}", "_", "^", "'", @"\frac", @"\sqrt[", @"\left(", @"\right)", @"\", "x", "2", "\uD835"];
        for (var round = 0; round < Fuzz.Rounds(2000); round++)
        {
            var note = ProseReader.Read(string.Concat(Enumerable.Range(0, 30).Select(_ => scraps[random.Next(scraps.Length)])));
            XElement.Parse($"<a>{DesignLang.Reports.Documents.HtmlDocument.Write([note], "")}</a>");
        }

        Assert.NotEmpty(ProseReader.Read(new string('>', 5000) + " $" + new string('{', 5000) + "$").Blocks);
    }

    [Fact]
    public void A_figure_that_is_missing_damaged_or_too_large_is_an_error_and_the_old_sheet_stays()
    {
        using var box = new Sandbox();
        File.WriteAllBytes(box.PathOf("cut.png"), Filing.Png[..40]);
        File.WriteAllBytes(box.PathOf("big.png"), [.. Filing.Png, .. new byte[10 << 20]]);
        box.Write("cut.svg", "<svg>\n<g>\n</svg>");
        box.Write("a.html", "old");
        var script = box.Write("a.mdl", "figure \"none.png\"\nfigure \"cut.png\"\nfigure \"big.png\"\ndocument { logo = \"cut.svg\" }");
        var outcome = box.Mdl("report", script, "-o", "~/a.html");
        Assert.Equal((2, "old"), (outcome.Status, box.Read("a.html")));
        Assert.All(
            ["MDL0801: cannot read none.png", "cut.png: the PNG file is damaged", "MDL0907: big.png is larger than the limit of 10 MB", "damaged near line 3"],
            words => Assert.Contains(words, outcome.Error));
    }

    [Fact]
    public void A_picture_is_measured_from_its_bytes()
    {
        // The start of the image, a comment, a progressive frame 300 high and 400 wide, and the end.
        byte[] jpeg = [0xFF, 0xD8, 0xFF, 0xFE, 0, 4, 1, 2, 0xFF, 0xC2, 0, 8, 8, 1, 44, 1, 144, 0, 0xFF, 0xD9];
        Assert.Equal((FigureFile.Jpeg, 400, 300), Measure(jpeg));
        Assert.Equal((FigureFile.Png, 1, 1), Measure(Filing.Png));
        Assert.Equal((FigureFile.Svg, 192, 96), Measure(Encoding.Unicode.GetBytes("\uFEFF<svg width='2in' viewBox='0,0,10,5'/>")));

        static (string, double, double) Measure(byte[] bytes) =>
            FigureReader.Read("a", bytes, new Location("a", 1, 1, 1, ""), []) is { } file ? (file.MediaType, file.Width, file.Height) : default;
    }

    [Fact]
    public void The_formatter_keeps_a_long_text_and_the_words_stay_names()
    {
        using var box = new Sandbox();
        const string Formatted = "document { title = \"A\" }\nnote \"\"\"\n# raw  \\n \"x\"  \n\n   y\n\"\"\"\nplot [1, 2] with log y, dots \"B\"\n";
        box.Mdl("fmt", box.Write("a.mdl", Formatted.Replace("{ title = ", "{title=").Replace(", dots", ",dots")));
        Assert.Equal(Formatted, box.Read("a.mdl"));
        Assert.Contains("# raw  \\n \"x\"", box.Run(Formatted.ReplaceLineEndings("\r\n")).Out);
        Assert.Equal(6, box.Run("document = 1\nfigure = 2\nlog = 3\nx = document + figure + log\nempty = \"\"\"Described\"", "--format", "json").Si("x"));
    }

    private static string Text(string output, params string[] options)
    {
        using var box = new Sandbox();
        return File.ReadAllText(Filing.Report(box, output, options));
    }
}
