using System.Text.RegularExpressions;
using System.Xml.Linq;
using DesignLang.Engine.Caching;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Language;

public sealed class PartTests : IDisposable
{
    private const string Rod = """
        input F = 1 kN +- 10 % "Load"
        input A = 100 mm^2
        element Bar {
          F: Force
          sigma = F / A
          check sigma < 1 GPa "Holds at all"
          prefer F < 5 kN "Heavy"
        }
        section "Stress"
        bar = Bar { F }
        fn share(limit) = bar.sigma / limit
        check bar.sigma <= 50 MPa "Tension"
        """;

    private const string Pair = """
        input F = 1 kN
        part left = "rod.mdl" { F }
        part right = "rod.mdl" { F = 2 * left.F } "Second rod"
        total = left.F + right.F
        """;

    private const string Machine = """
        input load = 1 kN +- 0.1 kN
        part one = "pair.mdl" { F = load }
        part two = "pair.mdl" { F = one.total }
        used = two.right.share(100 MPa)
        section "Nothing but a check"
        check two.left.bar.sigma < 1 GPa
        """;

    private readonly Sandbox box = new();
    private readonly string machine;

    public PartTests()
    {
        box.Write("rod.mdl", Rod);
        box.Write("pair.mdl", Pair);
        machine = box.Write("machine.mdl", Machine);
    }

    public void Dispose() => box.Dispose();

    [Fact]
    public void Nested_parts_of_one_file_keep_their_own_values_settings_checks_and_warnings()
    {
        var run = box.Mdl("run", machine, "--format", "json", "--set", "two.left.A=200 mm^2");

        // The four rods carry 1, 2, 3 and 6 kN.
        string[] rods = ["one.left", "one.right", "two.left", "two.right"];
        Assert.Equal([10e6, 20e6, 15e6, 60e6], rods.Select(rod => Math.Round(run.Si(rod + ".bar.sigma"))));
        Assert.Equal(0.6, run.Si("used"), 12);
        Assert.Equal(1, run.Status);
        var checks = run.Json.GetProperty("checks").EnumerateArray().ToList();
        Assert.Equal([.. rods.SelectMany(rod => new[] { rod, rod }), null], checks.Select(check => check.GetProperty("part").GetString()));
        var failed = checks.Single(check => !check.GetProperty("passed").GetBoolean());
        Assert.Equal("two.right 12", $"{failed.GetProperty("part")} {failed.GetProperty("line")}");
        Assert.EndsWith("rod.mdl", failed.GetProperty("file").GetString());
        Assert.Equal(
            "one True, one.left True, one.right True, two False, two.left True, two.right False",
            string.Join(", ", run.Json.GetProperty("parts").EnumerateArray().Select(part => $"{part.GetProperty("name")} {part.GetProperty("passed")}")));
        Assert.StartsWith("in part `two.right`: Bar: Heavy", run.Json.GetProperty("diagnostics").EnumerateArray().Single().GetProperty("message").GetString());
    }

    [Fact]
    public void A_file_that_is_a_part_twenty_times_is_compiled_once()
    {
        var twenty = string.Concat(Enumerable.Range(1, 20).Select(i => $"part r{i} = \"rod.mdl\" {{ F = {i} N }}\n"));
        var script = Script.Run(twenty, ("rod.mdl", Rod));
        var source = script.Compilation.GenerateReadable().Source;
        Assert.Single(script.Compilation.Generate().Sources.Distinct(), piece => piece.Contains("Verdict("));
        Assert.Single(Regex.Matches(source, @"Verdict\("));
        Assert.Single(Regex.Matches(source, @"class Bar\w*Element"));
        Assert.Equal(17e4, script["r17.bar.sigma"], 6);
    }

    [Fact]
    public void Brief_keeps_the_scripts_own_values_what_it_reads_and_every_verdict()
    {
        var brief = box.Mdl("run", machine, "--brief").Out;
        var names = brief.Split("\n\n")[0].Split('\n').Select(line => line.Split('=')[0].Trim());
        Assert.Equal(["load", "one.total", "two.left.bar", "sigma", "two.right.bar", "sigma", "used"], names);
        Assert.DoesNotContain("Nothing but", brief);
        Assert.Contains("FAIL  two.right: Tension", brief);
        Assert.Matches(@"FAIL  part two +1 of 4 checks fails", brief);
        Assert.EndsWith("1 of 9 checks fails.\n", brief);
    }

    [Fact]
    public void A_mistake_names_the_file_and_the_part()
    {
        var zero = box.Mdl("run", machine, "--set", "two.left.A=0");
        Assert.Matches(@"rod\.mdl:\d+:\d+: error MDL\d+: in part `two\.left`: ", zero.Error);
        Assert.Contains("ERROR part two.left", zero.Out);
        Assert.Contains("PASS  part one ", zero.Out);

        box.Write("rod.mdl", Rod + "\nx = F + A");
        Assert.Matches(
            @"^rod\.mdl:13:7: error MDL0201: in parts `one\.left`, `one\.right`, `two\.left` and `two\.right`: [^\n]*\n[^:]*(help:[^:]*:?[^:]*)?$",
            box.Mdl("check", machine).Error);
    }

    [Theory]
    [InlineData("x = a.F\npart a = \"rod.mdl\"", "MDL0303")]
    [InlineData("part a = \"rod.mdl\" { F = a.F }", "MDL0303")]
    [InlineData("x = a\npart a = \"rod.mdl\"", "MDL0303")]
    [InlineData("part a = \"rod.mdl\" { F = a }", "MDL0303")]
    [InlineData("fn f() = a\nx = f()\npart a = \"rod.mdl\"", "MDL0303")]
    [InlineData("fn f() = a\npart a = \"rod.mdl\"", "MDL1104")]
    [InlineData("x = a\nuse \"rod.mdl\" as a", "MDL1104")]
    [InlineData("fn f() = a.F\nx = f()\npart a = \"rod.mdl\"", "MDL0303")]
    [InlineData("part a = \"rod.mdl\" { F = 1 N, F = 2 N }", "MDL0302")]
    [InlineData("part a = \"rod.mdl\" { bar.F = 1 N }", "MDL1100")]
    [InlineData("part a = \"none.mdl\" { F = 1 N }\nx = a.F + a.f(1) + a", "MDL0801")]
    [InlineData("x = nothing.Bar { F = 1 N }", "MDL0301")]
    [InlineData("use \"rod.mdl\" as rod\nx = F", "MDL0301")]
    public void One_mistake_gives_one_message(string text, string code) => Script.Run(text, ("rod.mdl", Rod)).Fails(code);

    [Fact]
    public void Parts_that_double_at_each_level_are_refused_at_the_limit()
    {
        var files = Enumerable.Range(0, 40).Select(i => ($"p{i}.mdl", $"part a = \"p{i + 1}.mdl\"\npart b = \"p{i + 1}.mdl\""));
        Script.Run("part top = \"p0.mdl\"", [.. files, ("p40.mdl", "x = 1")]).Fails("MDL1105");
    }

    [Fact]
    public void Two_parts_of_one_file_share_its_choices_and_tables()
    {
        const string Pin = """
            choice Fit { loose, tight }
            table sizes {
              key, d [mm]
              a,   5
              b,   8
            }
            input fit = Fit.loose
            input size = sizes["a"]
            d = size.d + (if fit == tight then 1 mm else 0 mm)
            """;
        var script = Script.Run(
            """
            part p = "pin.mdl" { fit = tight, size = "b" }
            part q = "pin.mdl" { fit = p.fit, size = p.size }
            part r = "pin.mdl" { fit = p.Fit.loose }
            expect q.d == 9 mm and r.d == 5 mm and count(q.sizes) == 2
            """,
            ("pin.mdl", Pin)).Holds();
        Assert.Equal(0.008, script.With("r.size=b")["r.d"], 12);
    }

    [Fact]
    public void An_input_in_the_braces_scatters_about_a_value_that_scatters_itself()
    {
        var script = box.Write("a.mdl", "input load = 1 kN +- 0.2 kN\npart rod = \"rod.mdl\" { F = 2 * load }");
        Assert.True(box.Mdl("sweep", script, "--corners", "--show", "rod.bar.sigma", "-o", "~/a.csv").Status < 2);

        // 2 × (0.8 or 1.2 kN) × (0.9 or 1.1), over 100 mm².
        var rows = box.Read("a.csv").TrimEnd().Split('\n').Select(row => row.Split(',')).ToList();
        var column = Array.FindIndex(rows[0], heading => heading.StartsWith("rod.bar.sigma", StringComparison.Ordinal));
        Assert.Equal([14.4, 17.6, 21.6, 26.4], rows.Skip(1).Select(row => Math.Round(double.Parse(row[column], null), 9)).Order());
    }

    [Fact]
    public void A_large_sweep_varies_a_parts_input_and_counts_each_parts_checks()
    {
        var sweep = box.Mdl("sweep", machine, "--vary", "two.right.A=100 mm^2 .. 139.9999 mm^2 step 0.0001 mm^2", "--format", "json");

        // 6 kN needs 120 mm², which is the upper half of the range.
        var checks = sweep.Json.GetProperty("checks").EnumerateArray().Where(check => check.GetProperty("text").GetString() == "Tension");
        Assert.Equal(
            "one.left 400000, one.right 400000, two.left 400000, two.right 200000",
            string.Join(", ", checks.Select(check => $"{check.GetProperty("part")} {check.GetProperty("passed")}").Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void A_column_of_cases_sets_a_parts_input_unless_another_input_reads_the_same()
    {
        var cases = box.Write("cases.csv", "two.right.A [mm^2],load [kN]\n200,1\n300,2");
        Assert.True(box.Mdl("sweep", machine, "--cases", cases, "--show", "used", "-o", "~/a.csv").Status < 2);
        var rows = box.Read("a.csv").TrimEnd().Split('\n').Skip(1);
        Assert.Equal([0.3, 0.4], rows.Select(row => Math.Round(double.Parse(row.Split(',')[2], null), 9)));

        box.Write("machine.mdl", Machine + "\ninput two_right_A = 1 mm^2");
        Assert.Contains("cannot tell", box.Mdl("sweep", machine, "--cases", cases).Error);
    }

    [Fact]
    public void The_sheet_has_a_chapter_for_each_part_and_explain_crosses_them()
    {
        Assert.Equal(1, box.Mdl("report", machine, "-o", "~/a.html").Status);
        var page = XDocument.Parse(box.Read("a.html")).Root!;
        var chapters = page.Descendants().Where(node => node.Name.LocalName == "h2" && node.Value.Contains("Part ")).Select(node => node.Value).ToList();
        Assert.Equal(6, chapters.Count);
        Assert.EndsWith("Part two.right: Second rod (rod.mdl)", chapters[^1]);

        var explained = box.Mdl("explain", machine, "two.right.bar.sigma").Out;
        Assert.Contains("one.total", explained);
        Assert.EndsWith("two.right.bar.sigma = 60 MPa\n", explained);
    }

    [Fact]
    public void The_cache_follows_a_nested_parts_file()
    {
        box.Cache = new CacheFolder(box.PathOf("cache"));
        Assert.Equal(1, box.Mdl("run", machine).Status);
        box.Write("rod.mdl", Rod.Replace("50 MPa", "70 MPa"));
        Assert.Equal(0, box.Mdl("run", machine).Status);
    }

    [Fact]
    public void The_repl_keeps_a_part() =>
        Assert.Contains("= 30 MPa", box.MdlWithInput($"part a = \"{box.PathOf("rod.mdl").Replace('\\', '/')}\" {{ F = 3 kN }}\nx = a.bar.sigma * 1\n", "repl").Out.Split("x ")[^1]);

    [Theory]
    [InlineData("check d >= 30 mm", "fails")]
    [InlineData("expect d == 30 mm", "fails")]
    [InlineData("check 1 mm / (d - d) > 1", "cannot be computed")]
    [InlineData("use \"deep.mdl\"", "deep.mdl fails")]
    [InlineData("part deep = \"deep.mdl\"", "deep.mdl fails")]
    public void A_used_files_check_that_does_not_pass_warns_at_the_use_and_on_the_sheet(string line, string words)
    {
        box.Write("deep.mdl", "check 1 > 2");
        box.Write("used.mdl", "d = 20 mm\n" + line);
        var run = box.Run("use \"used.mdl\"\ncheck d > 0");
        Assert.Equal(0, run.Status);
        Assert.StartsWith("a.mdl:1:5: warning MDL1107", run.Error);
        Assert.Contains(words, run.Error);
        box.Mdl("report", "~/a.mdl", "-o", "~/a.md");
        Assert.Contains("MDL1107", box.Read("a.md"));
    }

    [Fact]
    public void A_path_above_a_linked_folder_leads_where_it_does_from_inside_it()
    {
        if (OperatingSystem.IsWindows())
        {
            // Making a link needs a privilege there.
            return;
        }

        box.Cache = new CacheFolder(box.PathOf("cache"));
        box.Write("x.mdl", "x = 0");
        foreach (var version in new[] { 1, 2 })
        {
            box.Write($"v{version}/x.mdl", $"x = {version}");
            box.Write($"v{version}/t.csv", $"key,n\na,{10 * version}");
            box.Write($"v{version}/job/a.mdl", "use \"../x.mdl\"\ntable t = \"../t.csv\"\ny = x + sum(t.n)");
            File.Delete(box.PathOf("link"));
            Directory.CreateSymbolicLink(box.PathOf("link"), $"v{version}/job");
            Assert.Equal($"y = {11 * version}\n", box.Mdl("run", "~/link/a.mdl").Out);
        }
    }
}
