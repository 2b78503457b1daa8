using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Language;

/// <summary>Below a limit nothing overflows the stack, and past it there is a clear refusal.</summary>
public class LimitTests
{
    [Theory]
    [InlineData(" + ", "x", 5000)]
    [InlineData(" * ", "x", 1)]
    [InlineData(" / ", "x", 1)]
    public void A_chain_of_5000_terms_runs(string between, string term, double result) =>
        Assert.Equal(result, Script.Run("input x = 1\ny = " + string.Join(between, Enumerable.Repeat(term, 5000))).Holds()["y"]);

    [Fact]
    public void A_condition_of_5000_terms_runs() =>
        Script.Run("input x = 1\nexpect " + string.Join(" and ", Enumerable.Repeat("x > 0", 5000))).Holds();

    [Fact]
    public void A_script_of_5000_lines_runs() =>
        Assert.Equal(5000, Script.Run("x0 = 0\n" + Lines(5000, i => $"x{i} = x{i - 1} + 1")).Holds()["x5000"]);

    [Fact]
    public void A_chain_of_2000_calls_runs() =>
        Assert.Equal(2000, Script.Run("y = f2000(0)\nfn f0(x) = x\n" + Lines(2000, i => $"fn f{i}(x) = f{i - 1}(x) + 1")).Holds()["y"]);

    [Theory]
    [InlineData("(1 * ", ")")]
    [InlineData("abs(", ")")]
    [InlineData("if x < 0 then 0 else ", "")]
    [InlineData("sum([", " for i in [1]])")]
    [InlineData("(first i in [1] where 0 < ", ")")]
    public void Deep_nesting_runs(string open, string close)
    {
        var depth = open.Contains('[') ? 60 : 190;
        Assert.Equal(1, Script.Run($"input x = 1\ny = {string.Concat(Enumerable.Repeat(open, depth))}x{string.Concat(Enumerable.Repeat(close, depth))}").Holds()["y"]);
    }

    [Theory]
    [InlineData("n = count(1 .. 1000001)")]
    [InlineData("n = count([a for a in 1 .. 1001 for b in 1 .. 1000])")]
    [InlineData("n = count([1 .. 1000 for a in 1 .. 1001])")]
    public void A_list_past_the_limit_is_refused(string script) => Script.Run(script).Fails("MDL0903");

    [Fact]
    public void A_list_at_the_limit_is_fine() => Assert.Equal(500_000_500_000, Script.Run("n = sum(1 .. 1e6)").Holds()["n"]);

    [Fact]
    public void A_warning_in_a_long_loop_is_kept_once()
    {
        var script = Script.Run("element E {\n  x: Number\n  prefer x < 5\n}\nn = sum([E { x }.x for x in 1 .. 1e5])");
        script.Warns("x = 5");
        Assert.InRange(script.Result!.Evaluation.Notices.Count, 1, 1000);
    }

    [Fact]
    public void Too_many_steps_are_refused_once() =>
        Script.Run("n = f40(1)\nm = f1(1)\nfn f0(x) = x\n" + Lines(40, i => $"fn f{i}(x) = f{i - 1}(x) * f{i - 1}(x)")).Fails("MDL0904", "100,000,000");

    [Fact]
    public void Elements_that_double_at_each_level_are_refused() => Script.Run(
        "element E0 {\n  x: Number\n}\n" + Lines(60, i => $"element E{i} {{\n  a = E{i - 1} {{ }}\n  b = E{i - 1} {{ }}\n}}") + "e = E60 { }").Fails("MDL0906");

    [Fact]
    public void A_script_past_five_megabytes_is_refused() => Script.Run(new string('\n', Limits.SourceBytes + 1)).Fails("MDL0905", "5 MB");

    [Fact]
    public void A_binary_file_is_refused() => Script.Run("table t = \"t.xlsx\"", ("t.xlsx", "PK\u0003\u0004\0\0\0\u0001\u0002\0\0\0")).Fails("MDL0802", "t.xlsx");

    [Fact]
    public void An_interrupted_run_says_so()
    {
        var script = Script.Run("n = count([x for x in 1 .. 10])");
        Assert.Equal("MDL0616", Assert.Single(script.Compiled!.Run(new RunOptions { Cancellation = new CancellationToken(true) }).Diagnostics).Code);
    }

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(1, count).Select(i => line(i) + "\n"));
}
