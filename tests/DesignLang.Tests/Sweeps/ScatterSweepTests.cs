using System.Text.Json;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Sweeps;

public class ScatterSweepTests
{
    [Fact]
    public void Samples_follow_a_distribution_about_the_value_that_is_set()
    {
        var values = Sweep("input F = 10 kN ~ normal(F, 10 % * F)\ninput t = 2 ~ weibull(2, t)", "--samples", "40000", "--set", "F=20 kN", "--show", "F,t");
        Assert.Equal(20, Figure(values, "F", "mean"), 0.04);
        Assert.Equal(2, Figure(values, "F", "std"), 0.03);
        Assert.Equal(Math.Sqrt(Math.PI), Figure(values, "t", "mean"), 0.02);
    }

    [Fact]
    public void A_distribution_that_is_written_in_another_input_follows_that()
    {
        var values = Sweep("input a = 10 ~ normal(a, 3)\ninput b = a ~ normal(b, 4)\ngap = b - a", "--samples", "10000", "--show", "b,gap");
        Assert.Equal(5, Figure(values, "b", "std"), 0.15);
        Assert.Equal(4, Figure(values, "gap", "std"), 0.12);
    }

    [Theory]
    [InlineData("--corners")]
    [InlineData("--samples=20000")]
    public void A_worst_case_does_not_scatter_again(string study)
    {
        var values = Sweep("input d = 10 mm +- 1 mm\nleast = lowest(d)\nspare = d - lowest(d)", study, "--show", "least,spare");
        Assert.Equal((9, 9), (Figure(values, "least", "min"), Figure(values, "least", "max")));
        Assert.Equal(2, Figure(values, "spare", "max"), 0.01);
    }

    [Theory]
    [InlineData("s = first x in sizes where F / x^2 <= 45 MPa", true, "--corners")]
    [InlineData("s = (first x in sizes where F / x^2 <= 45 MPa) -> cm", true, "--samples=20")]
    [InlineData("s = minimize(x for x in sizes where F / x^2 <= 45 MPa)", true, "--corners")]
    [InlineData("s = first x in sizes where highest(F / x^2) <= 45 MPa", false, "--corners")]
    [InlineData("s = first x in sizes where F / x^2 <= 45 MPa", false, "--vary=F=[7 kN, 13 kN]")]
    [InlineData("input s = first x in sizes where F / x^2 <= 45 MPa", false, "--corners", "--set=s=16 mm")]
    public void A_study_warns_of_a_size_that_it_chooses_anew(string choice, bool warns, params string[] options)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("a.mdl", $"input F = 10 kN +- 3 kN\nsizes = 10 mm .. 50 mm step 2 mm\n{choice}\nload = 2 * F");
        var outcome = sandbox.Mdl(["sweep", "~/a.mdl", .. options]);
        Assert.Equal((0, warns), (outcome.Status, outcome.Error.Contains("MDL1712")));
    }

    [Fact]
    public void A_worst_case_follows_a_tolerance_that_is_varied()
    {
        var values = Sweep("input t = 1 mm\ninput d = 10 mm +- t\nleast = lowest(d)", "--vary", "t=[1 mm, 3 mm]", "--show", "least");
        Assert.Equal((7, 9), (Figure(values, "least", "min"), Figure(values, "least", "max")));
    }

    [Fact]
    public void A_row_has_the_value_that_an_input_in_a_parts_braces_got()
    {
        using var sandbox = new Sandbox();
        var outcome = sandbox.Mdl("sweep", WriteMachine(sandbox), "--corners", "--show", "rod.F,rod.half", "-o", "~/a.csv");
        Assert.Equal(0, outcome.Status);

        // 2 × (0.8 or 1.2 kN) × (0.9 or 1.1).
        Assert.Equal(
            "load [kN],rod.F [kN],rod.half [kN],passed,error\n0.8,1.44,0.72,true,\n0.8,1.76,0.88,true,\n1.2,2.16,1.08,true,\n1.2,2.64,1.32,true,\n",
            sandbox.Read("a.csv"));
    }

    [Fact]
    public void The_best_design_has_the_value_that_an_input_in_a_parts_braces_got()
    {
        using var sandbox = new Sandbox();
        var outcome = sandbox.Mdl("sweep", WriteMachine(sandbox), "--corners", "--maximize", "rod.half");
        Assert.Matches(@"rod\.F +2\.64 kN", outcome.Out);
    }

    [Fact]
    public void An_influence_rests_on_the_inputs_own_scatter_also_when_rows_are_written()
    {
        using var sandbox = new Sandbox();
        string[] study = ["sweep", WriteMachine(sandbox), "--corners", "--show", "rod.half", "--format", "json"];
        var outcome = sandbox.Mdl([.. study, "-o", "~/a.csv"]);
        Assert.Equal(sandbox.Mdl(study).Out, outcome.Out);
    }

    [Fact]
    public void A_row_has_the_value_of_an_input_whose_distribution_follows_another()
    {
        using var sandbox = new Sandbox();
        var script = sandbox.Write("a.mdl", "input a = 10 ~ normal(a, 3)\ninput b = a ~ normal(b, 4)\ngap = b - a");
        sandbox.Mdl("sweep", script, "--samples", "600", "--show", "gap", "-o", "~/a.csv");
        var lines = sandbox.Read("a.csv").TrimEnd().Split('\n').Skip(1);
        var rows = lines.Select(line => Array.ConvertAll(line.Split(',')[..3], cell => double.Parse(cell, null))).ToList();
        Assert.Equal(600, rows.Count);
        Assert.All(rows, row => Assert.Equal(row[2], row[1] - row[0], 1e-9));
    }

    [Fact]
    public void A_large_study_follows_a_scattered_tolerance_of_an_input_in_a_parts_braces()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("pin.mdl", "input t = 1\ninput d = 10 +- t");
        var script = sandbox.Write("a.mdl", "input s = 1 +- 0.9\npart pin = \"pin.mdl\" { t = s, d = 20 }");
        var values = sandbox.Mdl("sweep", script, "--samples", "50000", "--show", "pin.d", "--format", "json").Json.GetProperty("values");

        // The variance is a third of the mean of s², which is 1 + 0.9² / 3.
        Assert.Equal(Math.Sqrt(1.27 / 3), Figure(values, "pin.d", "std"), 0.01);
    }

    private static string WriteMachine(Sandbox sandbox)
    {
        sandbox.Write("rod.mdl", "input F = 1 kN +- 10 %\nhalf = F / 2 -> kN");
        return sandbox.Write("a.mdl", "input load = 1 kN +- 0.2 kN\npart rod = \"rod.mdl\" { F = 2 * load }");
    }

    private static double Figure(JsonElement values, string name, string figure) => values.GetProperty(name).GetProperty(figure).GetDouble();

    private static JsonElement Sweep(string script, params string[] arguments)
    {
        using var sandbox = new Sandbox();
        var outcome = sandbox.Mdl(["sweep", sandbox.Write("a.mdl", script), "--format", "json", .. arguments]);
        return JsonDocument.Parse(outcome.Out).RootElement.GetProperty("values");
    }
}
