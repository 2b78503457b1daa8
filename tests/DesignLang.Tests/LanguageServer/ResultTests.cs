using StreamJsonRpc;

namespace DesignLang.Tests.LanguageServer;

public sealed class ResultTests : IDisposable
{
    private const string Bar = """
        element Bar "A bar" {
          A: Area > 0 "Section"
          F: Force "Load"
          sigma = F / A "Stress" source "Statics"
        }

        """;

    private readonly Editor editor = new();

    public void Dispose() => editor.Dispose();

    [Fact]
    public async Task Each_line_shows_its_result()
    {
        await editor.Type(Bar + "F = 2 kN\nbar = Bar { F, sigma = 50 MPa }\nhalf = bar.A / 2 \"Each\"\ncheck half < 15 mm^2\nexpect half == 20 mm^2");
        Assert.Equal(["6: A = 40 mm^2", "7: = 20 mm^2", "8: FAIL 20 mm^2 < 15 mm^2", "9: PASS 20 mm^2 == 20 mm^2"], await editor.Hints());
    }

    [Theory]
    [InlineData("a = 1 + 1\nb = (a +\nc = 2 * b\nd = 3 * a", "0: = 2|3: = 6")]
    [InlineData("a = 1 + 1\npi = 3 +* 1\nb = 2 * pi", "0: = 2")]
    [InlineData("a = 1 + 1\nfn f(x) = 2 * gravity * x\ngravity = 1 m + 1 s\nb = f(1)", "0: = 2")]
    [InlineData("x = 1 + 1\nx = 2 + 2\ny = x", "")]
    [InlineData("unit mm = \nx = 1 mm + 1 mm", "")]
    [InlineData("use \"constants.mdl\nx = 2 * pi", "")]
    public async Task A_mistake_takes_away_only_the_results_that_it_could_change(string text, string hints)
    {
        await editor.Type(text);
        Assert.Equal(hints, string.Join('|', await editor.Hints()));
    }

    [Fact]
    public async Task A_long_search_holds_nothing_up_and_is_abandoned_at_the_next_edit()
    {
        const string Search = "x = sum([sum([sinh(sin(i * 1 rad))^cos(j * 1 rad)^2 for i in 1 .. 3 for j in 1 .. 3000]) for k in 1 .. 10000])\n";
        await editor.Type(Search);
        var overtaken = editor.Hints();
        Assert.Empty(await editor.Diagnostics());
        Assert.NotEmpty((await editor.At("completion", 4))!.AsArray());

        await editor.Type("x = 1 + 1");
        Assert.Equal(["0: = 2"], await editor.Hints());
        Assert.Equal(-32801, (await Assert.ThrowsAsync<RemoteInvocationException>(() => overtaken)).ErrorCode);
    }

    [Theory]
    [InlineData("d = 2 in \"Bore\"\nr = $d / 2", "d: Length = 2 in", "Bore")]
    [InlineData("b = Bar { F = 2 kN, A = 40 mm^2 }\nx = b.sig$ma", "Bar.sigma: Pressure = 50 MPa", "Statics")]
    [InlineData("b = Bar { sigma = 50 MPa, F = 2 kN, $A = ? }", "Bar.A: Area > 0 = 40 mm^2", "Section")]
    [InlineData("b$ = Bar { F = 2 kN, A = 40 mm^2 }", "b: Bar", "| `sigma` | 50 MPa | Stress |")]
    [InlineData("b = B$ar { F = ", "element Bar", "Load")]
    [InlineData("m = materials[\"1018 CD\"]\nx = m.S$y", "materials.Sy: Pressure = 370 MPa", "column")]
    [InlineData("k = Key { material = \"1018$ cd\" }", "materials[\"1018 CD\"]", "440 MPa")]
    [InlineData("x = 3 kp$si", "thousand psi", "6894757.29317 Pa")]
    [InlineData("x = 3 N/m$m", "ForcePerLength", "1000 N/m")]
    [InlineData("min = 2\nx = mi$n(min, 3)", "fn min(", "least")]
    [InlineData("x: Str$ess = 0", "dimension Stress", "MPa")]
    [InlineData("xs = [2 * $n for n in [1 N, 2 N]]", "n: Force\n", "")]
    public async Task Hover_gives_dimension_description_and_value(string marked, string words, string more)
    {
        await editor.Type(Bar + marked.Replace("$", ""));
        await editor.Hints();
        var text = (string?)(await editor.At("hover", Bar.Length + marked.IndexOf('$')))!["contents"]!["value"];
        Assert.Contains(words, text);
        Assert.Contains(more, text);
    }

    [Fact]
    public async Task Hover_gives_no_value_to_a_name_that_only_looks_like_another()
    {
        await editor.Type("x = 5 + 0\nfn f(x: Number) = x\nb = [1]  # x");
        await editor.Hints();
        Assert.DoesNotContain("5", (string?)(await editor.At("hover", 28))!["contents"]!["value"]);
        Assert.Null(await editor.At("hover", 41));
    }
}
