using DesignLang.Tests.Support;

namespace DesignLang.Tests.Reports;

public sealed class ExplainTests : IDisposable
{
    private const string Text = """
        element Bar {
          F: Force
          A: Area
          L: Length
          material: materials
          sigma = F / A
          n = material.Sy / sigma
          volume = A * L
          idle: Number
        }
        input load = 2 kN
        length = 1 m
        bar = Bar { F = 2 * load, A = 100 mm^2, L = length, material = "1018 CD" }
        bars = [bar, bar with { A = 50 mm^2 }]
        broken = 1 / (length - 1 m)
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_value_is_traced_to_its_givens_and_table_rows_and_to_nothing_else()
    {
        var outcome = Explain("bar.n", "--set", "load=5 kN");
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.All(
            ["load = 5 kN", "F = 2 * load = 2 * 5 kN = 10000 N", "sigma = F / A = 10000 N / 100 mm^2 = 100 MPa", "`Sy` from row “1018 CD” of `materials`", "\nbar.n = 3.7\n"],
            line => Assert.Contains(line, outcome.Out));
        Assert.All(["length", "volume", "broken"], name => Assert.DoesNotContain(name, outcome.Out));
    }

    [Fact]
    public void An_item_of_a_list_is_named_as_run_names_it() => Assert.EndsWith("bars[2].sigma = 80 MPa\n", Explain("bars[2].sigma").Out);

    [Theory]
    [InlineData("lenght", "MDL0811", "did you mean `length`?")]
    [InlineData("sigma", "MDL0811", "did you mean `bar.sigma`?")]
    [InlineData("bar.volum", "MDL0811", "did you mean `volume`?")]
    [InlineData("bar.idle", "MDL0812", "does not follow")]
    [InlineData("broken", "MDL06", "zero")]
    public void What_has_no_value_is_an_error_that_says_why(string name, string code, string words)
    {
        var outcome = Explain(name);
        Assert.Equal(2, outcome.Status);
        Assert.Contains(code, outcome.Error);
        Assert.Contains(words, outcome.Error);
    }

    [Theory]
    [InlineData("MDL0820")]
    [InlineData("mdl0820")]
    [InlineData("820")]
    public void A_code_is_described_with_both_examples(string code)
    {
        var text = box.Mdl("explain", code).Out;
        Assert.StartsWith("MDL0820: ", text);
        Assert.Matches("(?s)Wrong:.*--set d=30 mm.*Right:.*--set \"d=30 mm\"\n$", text);
    }

    [Fact]
    public void An_unknown_code_is_an_error() => Assert.Contains("MDL0813", box.Mdl("explain", "a.mdl").Error);

    private CommandOutcome Explain(params string[] words) => box.Mdl(["explain", box.Write("a.mdl", Text), .. words]);
}
