using System.Text.Json;
using System.Xml.Linq;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Sweeps;

public sealed class SweepCommandTests : IDisposable
{
    private const string Plate = """
        input w = 2 mm +- 0.1 mm
        input h = 5 mm tolerance 0 mm .. 0.2 mm
        input label = "plain"
        area = w * h
        rim = 2 * w + 6 * h
        check area >= 10 mm^2 "Large <enough>"
        expect area == 10 mm^2
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_grid_gives_ranges_shares_and_the_best_design()
    {
        var outcome = Sweep(Plate, "--vary", "w=1 mm .. 4 mm step 1 mm", "--vary", "h=[3 mm, 5 mm]", "--minimize", "rim", "--show", "area");
        Assert.Equal(0, outcome.Status);
        Assert.Equal("""
            8 points: 4 pass (50 %), 4 fail a check

            Values
                    min  mean  max
              area    3    10   20  mm^2
              rim    20    29   38  mm

            Checks (share that passes)
              50 %  Large <enough>  line 6

            Best design: the least rim that passes
              w     4 mm
              h     3 mm
              area  12 mm^2
              rim   26 mm

            """.ReplaceLineEndings("\n"), outcome.Out);
    }

    [Fact]
    public void A_point_that_fails_is_counted_with_its_reason_and_enters_no_statistic()
    {
        var json = Json("input x = 1\ny = sqrt(x) + 0 / (x - 1)\ncheck y > 1", "--vary", "x=[-4, -1, 0, 1, 4, 16]");
        Assert.Equal((6, 2, 3), Counts(json));
        Assert.Equal((0, 2, 4), Range(json, "y"));
        Assert.Equal(["2 MDL0602", "1 MDL0601"], json.GetProperty("failures").EnumerateArray().Select(failure => $"{failure.GetProperty("count")} {failure.GetProperty("code")}"));
        Assert.Equal((2, 3, 4), Range(Json("input x = 1\ny = sqrt(x)\ncheck y > 1", "--vary", "x=[-1, 0, 4, 16]", "--passing"), "y"));
    }

    [Fact]
    public void The_status_tells_when_no_point_passes_and_when_none_can_be_computed()
    {
        Assert.Equal(1, Sweep(Plate, "--vary", "w=1 mm").Status);
        var outcome = Sweep("input x = 1\ny = sqrt(x)", "--vary", "x=-3 .. -1");
        Assert.Equal(2, outcome.Status);
        Assert.Contains("MDL0602", outcome.Error);
    }

    [Fact]
    public void A_grid_may_be_longer_than_any_list_and_its_sums_do_not_depend_on_the_threads()
    {
        string[] options = ["--vary", "x=1 .. 3000000", "--maximize", "y", "--format", "json"];
        var script = "input x = 1\ny = x^2 / 7\ncheck x <= 1000000.5";
        var one = Sweep(script, [.. options, "--threads", "1"]);
        Assert.Equal(one.Out, Sweep(script, [.. options, "--threads", "5"]).Out);
        Assert.Equal((3_000_000, 1_000_000, 0), Counts(one.Json));
        Assert.Equal(1, Range(one.Json, "y").Mean / (3_000_001.0 * 6_000_001 / 42), 1e-13);
        Assert.Equal(1e6, one.Json.GetProperty("best").GetProperty("x").GetProperty("value").GetDouble());
    }

    [Fact]
    public void Corners_give_the_worst_cases_and_each_input_s_share()
    {
        var json = Json(Plate, "--corners");
        Assert.Equal((4, 2, 0), Counts(json));
        Assert.Equal((9.5, 10.2, 10.92), Range(json, "area"));

        // The rim moves by ±0.2 mm with w and by ±0.6 mm with h.
        Assert.Equal(0.9, json.GetProperty("values").GetProperty("rim").GetProperty("influences").GetProperty("h").GetDouble(), 1e-9);
    }

    [Fact]
    public void Tolerances_follow_a_varied_nominal_value()
    {
        var json = Json("input w = 1 mm +- 0.1 mm\nv = 2 * w", "--corners", "--vary", "w=[1 mm, 3 mm]");
        Assert.Equal((4, 4, 0), Counts(json));
        Assert.Equal((1.8, 4, 6.2), Range(json, "v"));
    }

    [Theory]
    [InlineData("uniform", 1.7320508, 2.0 / 3)]
    [InlineData("normal", 1, 0.841345)]
    public void Samples_have_their_distribution_and_are_fixed_by_the_seed(string distribution, double deviation, double share)
    {
        const string Text = "input x = 10 +- 3\ninput z = 0 +- 3\ny = x\nboth = x + z\ncheck y < 11";
        string[] options = ["--samples", "2e5", "--distribution", distribution, "--format", "json"];
        var outcome = Sweep(Text, [.. options, "--seed", "7", "--threads", "1"]);
        Assert.Equal(outcome.Out, Sweep(Text, [.. options, "--seed", "7", "--threads", "3"]).Out);
        Assert.NotEqual(outcome.Out, Sweep(Text, [.. options, "--seed", "8"]).Out);

        // Each allowance is about four standard errors.
        Assert.Equal(10, Range(outcome.Json, "y").Mean, 0.015);
        Assert.Equal(deviation, outcome.Value("y").GetProperty("std").GetDouble(), 0.007);
        Assert.Equal(deviation * Math.Sqrt(2), outcome.Value("both").GetProperty("std").GetDouble(), 0.013);
        Assert.Equal(share, Counts(outcome.Json).Passed / 2e5, 0.004);
    }

    [Fact]
    public void Cases_keep_their_names_and_units_and_text_stays_text()
    {
        box.Write("cases.csv", "case;w [in];label\n=1+1;0,5;\"a,\"\"b\"\nthin;0,05;@x\n");
        Assert.Equal(0, Sweep(Plate, "--cases", "~/cases.csv", "--show", "rim", "-o", "~/out.csv").Status);
        Assert.Equal("case,w [in],label,rim [mm],passed,error\n'=1+1,0.5,\"a,\"\"b\",55.4,true,\nthin,0.05,'@x,32.54,false,\n", box.Read("out.csv"));
    }

    [Theory]
    [InlineData("w,h [mm]\n1,2", "header")]
    [InlineData("w [kg]\n1", "Mass")]
    [InlineData("w [mm],hh [mm]\n1,2", "no input `hh`")]
    [InlineData("lable,w [mm]\na,2", "did you mean `label`")]
    [InlineData("w [mm],h [mm]\n1,2\n3,", "case 2 has no value for `h`")]
    public void Cases_that_do_not_fit_the_inputs_are_refused(string csv, string words)
    {
        var outcome = Sweep(Plate, "--cases", box.Write("cases.csv", csv));
        Assert.Equal(2, outcome.Status);
        Assert.Contains("MDL0656", outcome.Error);
        Assert.Contains(words, outcome.Error);
    }

    [Fact]
    public void Rows_come_in_order_with_each_point_s_own_error()
    {
        Sweep("input x = 1\ny = ln(x) * 0", "--vary", "x=-2 .. 60000", "-o", "~/out.csv");
        var lines = box.Read("out.csv").Split('\n');
        Assert.StartsWith("-1,,false,`ln(x)` has no value at -1", lines[2]);
        Assert.Equal(Enumerable.Range(1, 60000).Select(x => $"{x},0,true,"), lines[4..^1]);
    }

    [Fact]
    public void Temperatures_step_by_a_difference() =>
        Assert.Equal((-40, 0, 40), Range(Json("input T = 20 °C", "--vary", "T=-40 °C .. 40 °C step 36 delta_degF", "--show", "T"), "T"));

    [Theory]
    [InlineData("area against w", "--vary", "w=1 mm .. 4 mm step 0.1 mm")]
    [InlineData("Feasible region", "--vary", "w=1 mm .. 4 mm step 0.5 mm", "--vary", "h=1 mm .. 9 mm step 1 mm", "--minimize", "rim")]
    [InlineData("Distribution of area", "--samples", "500")]
    public void A_page_draws_what_suits_the_sweep(string caption, params string[] options)
    {
        Assert.Equal(0, Sweep(Plate, [.. options, "-o", "~/out.html"]).Status);
        var page = XDocument.Parse(box.Read("out.html"));
        Assert.Equal(caption, page.Descendants("figcaption").First().Value);
        Assert.Contains(page.Descendants("td"), cell => cell.Value == "Large <enough>");
    }

    [Theory]
    [InlineData("needs a `step`", "--vary", "w=1 mm .. 2 mm")]
    [InlineData("the step too", "--vary", "w=1 mm .. 2 mm step 0.1")]
    [InlineData("step is zero", "--vary", "w=1 mm .. 2 mm step 0 mm")]
    [InlineData("MDL0825", "--vary", "w=1 mm .. 2 N step 1 mm")]
    [InlineData("MDL0824", "--vary", "area=[1 mm^2]")]
    [InlineData("no values", "--vary", "w=[]")]
    [InlineData("together", "--corners", "--samples", "5")]
    [InlineData("without `--samples`", "--corners", "--seed", "5")]
    [InlineData("whole number", "--samples", "0")]
    [InlineData("`.csv`", "--corners", "-o", "~/a.mdl")]
    public void A_wrong_request_is_refused_with_its_cause(string words, params string[] options)
    {
        var outcome = Sweep(Plate, options);
        Assert.Equal((2, ""), (outcome.Status, outcome.Out));
        Assert.Contains(words, outcome.Error);
    }

    private static (int Points, int Passed, int Errors) Counts(JsonElement json) =>
        (json.GetProperty("points").GetInt32(), json.GetProperty("passed").GetInt32(), json.GetProperty("errors").GetInt32());

    private static (double Least, double Mean, double Greatest) Range(JsonElement json, string name)
    {
        return (Field("min"), Field("mean"), Field("max"));

        double Field(string field) => Math.Round(json.GetProperty("values").GetProperty(name).GetProperty(field).GetDouble(), 10);
    }

    private CommandOutcome Sweep(string script, params string[] options) => box.Mdl(["sweep", box.Write("a.mdl", script), .. options]);

    private JsonElement Json(string script, params string[] options) => Sweep(script, [.. options, "--format", "json"]).Json;
}
