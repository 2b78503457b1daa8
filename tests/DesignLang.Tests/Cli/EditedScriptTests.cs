using System.Text.RegularExpressions;
using DesignLang.Compiler.Emit;
using DesignLang.Engine.Caching;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Cli;

/// <summary>Code that is kept from before an edit never gives a stale result.</summary>
public sealed partial class EditedScriptTests : IDisposable
{
    private const string Mixed = """
        input F = 60 N "Load"
        n = 2
        area = (3 mm)^2
        scaled = 1.5^3 + n^2 + 7 / 4 - 2 / n
        side = if n > 1 then "left // not a comment" else "right /* nor this"
        grade = materials["1040 CD"].Sut * 1
        fn twice(x: Number) = 2 * x + 0
        element Rod {
          d: Length in 1 mm .. 90 mm
          k: Number > 0
          A = pi * d^2 / 4
          s = 5 N / A * k^2
        }
        rod = Rod { s = 3 MPa, k = twice(1) }
        root = solve x in 0 .. 9 where x^2 == 5
        total = sum([i * 2 for i in 1 .. 4 where i != 3])
        check F * 2 <= 125 N "Holds"
        expect rod.d == 3 mm within 4 %
        """;

    private static readonly string[] Numbers = ["0", "1", "2", "3", "4", "0.5", "2.5", "17", "1e-3"];

    private static readonly string[] Operands = ["n", "twice(n)", "rod.k", "sqrt(n + 1)", "(n - 2)", "2.5"];

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_warm_cache_and_an_empty_one_agree_after_every_edit()
    {
        var random = new Random(19);
        var warm = new CacheFolder(box.PathOf("cache"));
        Assert.Equal(0, Run(Mixed, warm).Status);
        foreach (var number in Number().Matches(Mixed).ToList())
        {
            var edited = Mixed[..number.Index] + Numbers[random.Next(Numbers.Length)] + Mixed[(number.Index + number.Length)..];
            Assert.Equal(Run(edited, null), Run(edited, warm));
        }
    }

    // The edits add up, so the script's code spreads over many assemblies and is gathered again.
    [Fact]
    public void They_also_agree_while_formulas_are_changed_added_moved_and_deleted()
    {
        var random = new Random(20);
        var warm = new CacheFolder(box.PathOf("cache"));
        var lines = new List<string>();
        for (var round = 0; round < 24; round++)
        {
            var terms = Enumerable.Range(0, random.Next(1, 5)).Select(_ => $" {"+-*/"[random.Next(4)]} {Operands[random.Next(Operands.Length)]}");
            var place = random.Next(lines.Count + 1);
            if (round % 3 == 2 && place < lines.Count)
            {
                lines.RemoveAt(place);
            }

            lines.Insert(random.Next(lines.Count + 1), $"x{round} = {round}{string.Concat(terms)}\n");
            var script = Mixed.Replace("root = ", string.Concat(lines) + "root = ", StringComparison.Ordinal);
            Assert.Equal(Run(script, null), Run(script, warm));
        }
    }

    [Fact]
    public void A_new_formula_is_all_that_is_compiled_wherever_it_stands()
    {
        var before = Script.Check(Mixed).Generate().Sources;
        var after = Script.Check("early = sqrt(2) / cos(0.1 rad)\n" + Mixed).Generate().Sources;

        Assert.Contains("Sqrt(", Assert.Single(after.Except(before)));
    }

    [Fact]
    public void A_stored_script_never_needs_more_than_a_few_assemblies()
    {
        var store = new ImageStore(new CacheFolder(box.PathOf("cache")));
        var script = "";
        for (var terms = 1; terms <= 12; terms++)
        {
            script += $"x{terms} = {string.Join(" * ", Enumerable.Repeat("2", terms))}\n";
            var code = new CodeCache(store);
            var generated = Script.Check(script).Generate();
            var linked = code.Link(generated);

            Assert.Equal(1, code.Compilations);
            Assert.InRange(linked.Routines.Select(routine => routine.Image).Distinct().Count(), 1, 6);
            Assert.Equal(Math.Pow(2, terms), code.Load(generated).Run().Evaluation.Values[terms - 1]);
        }

        var later = new CodeCache(store);
        later.Link(Script.Check(script).Generate());
        Assert.Equal(0, later.Compilations);
    }

    [Fact]
    public void A_cached_script_still_says_what_else_to_give()
    {
        const string Text = """
            element Bar {
              F: Force
              A: Area
              sigma = F / A
            }
            fn stress(bar: Bar) = bar.sigma
            s = stress(Bar { F = 1 kN })
            """;
        var warm = new CacheFolder(box.PathOf("cache"));
        var first = Run(Text, warm);

        Assert.Contains("also give `A`", first.Json.GetProperty("diagnostics")[0].GetProperty("help").GetString());
        Assert.Equal(first, Run(Text, warm));
    }

    [Theory]
    [InlineData(16)]
    [InlineData(17)]
    [InlineData(40)]
    public void A_function_takes_any_number_of_arguments(int count)
    {
        var places = Enumerable.Range(1, count).ToList();
        var parameters = string.Join(", ", places.Select(i => $"p{i}: Number"));
        var squares = string.Join(" + ", places.Select(i => $"{i} * p{i}"));
        var script = Script.Run($"fn f({parameters}) = {squares}\nx = f({string.Join(", ", places)})");

        Assert.Equal(count * (count + 1) * ((2 * count) + 1) / 6, script["x"]);
    }

    [Theory]
    [InlineData("60 N", "75.5 lbf")]
    [InlineData("\"Load\"", "\"Pull\" # and a comment")]
    [InlineData("1040 CD", "1020 HR")]
    [InlineData("n = 2", "n = 1")]
    [InlineData("total", "sum_of_all")]
    [InlineData("5 N / A", "8 N / A")]
    [InlineData("i * 2 for i in 1 .. 4 where i", "j * 2 for j in 1 .. 4 where j")]
    [InlineData("n = 2", "m = 3 mm\nn = 2")]
    public void Numbers_texts_comments_and_names_need_no_new_code(string before, string after) => Assert.Equal(1, Compilations(before, after));

    [Theory]
    [InlineData("n^2", "n^3")]
    [InlineData("7 / 4", "7 / (n - 2)")]
    [InlineData("F * 2 <=", "F * 2 >=")]
    public void What_decides_the_code_compiles_it_again(string before, string after) => Assert.Equal(2, Compilations(before, after));

    [Fact]
    public void Scripts_that_share_code_keep_their_own_numbers()
    {
        var code = new CodeCache();
        var first = code.Load(Script.Check("x = 2 * 3").Generate());
        var second = code.Load(Script.Check("y = 5 * 7").Generate());

        Assert.Equal((6.0, 35.0, 1), (first.Run().Evaluation.Values[0], second.Run().Evaluation.Values[0], code.Compilations));
    }

    private static int Compilations(string before, string after)
    {
        var code = new CodeCache(unloads: true);
        code.Load(Script.Check(Mixed).Generate());
        code.Load(Script.Check(Mixed.Replace(before, after, StringComparison.Ordinal)).Generate());
        return code.Compilations;
    }

    [GeneratedRegex(@"(?<![\w""])\d+(\.\d+)?")]
    private static partial Regex Number();

    private CommandOutcome Run(string script, CacheFolder? cache)
    {
        box.Cache = cache;
        return box.Run(script, "--format", "json");
    }
}
