using DesignLang.Compiler.Syntax;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Tests.Syntax;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("x = (1 +* 2)", "MDL0100", "expected a value after `+`, but found `*`")]
    [InlineData("table x {\n{ key, a }\n}", "MDL0100", "expected a row or `}`")]
    [InlineData("x = if a then 2", "MDL0100", "expected `else`")]
    [InlineData("x = if a > 1 2 else 3", "MDL0100", "expected `then`")]
    [InlineData("x = a ->", "MDL0100", "a unit after `->`")]
    [InlineData("x = 5 []", "MDL0100", "a unit between the brackets")]
    [InlineData("x = (1, 2)", "MDL0100", "square brackets")]
    [InlineData("x = A { a = 1 b = 2 }", "MDL0100", "`,`")]
    [InlineData("x = 5 ft 3 in", "MDL0100", "5 ft + 3 in")]
    [InlineData("fn x(a)", "MDL0100", "expected `=`")]
    [InlineData("element x\n  a: Length\n}", "MDL0100", "expected `{`")]
    [InlineData("x = 1,200 lbf", "MDL0101", "`1200`, or `1.200`")]
    [InlineData("x = A { F = 1,200 N }", "MDL0101", "comma")]
    [InlineData("x = [10,000]", "MDL0101", "space after the comma")]
    [InlineData("x = max(0,5 mm)", "MDL0101", "`0.5`")]
    [InlineData("x = 2 m^n", "MDL0103", "(2 m)^n")]
    [InlineData("x = F/2/5 mm^2", "MDL0104", "parentheses")]
    [InlineData("x = a^2-1/2 in", "MDL0104", "parentheses")]
    [InlineData("x = 1.2.3", "MDL0105", "one decimal point")]
    [InlineData("x = 1 000 N", "MDL0105", "no spaces")]
    [InlineData("x = 1 1/2", "MDL0105", "needs a unit")]
    [InlineData("x = 5. mm", "MDL0105", "a digit after it")]
    [InlineData("x = 3/0 in", "MDL0105", "zero")]
    [InlineData("x = 2-3/2 in", "MDL0105", "less than one")]
    [InlineData("x = 1e999", "MDL0106", "too large")]
    [InlineData("x = 10^-400 m", "MDL0106", "too small")]
    [InlineData("x = 25 mm +- 0.05 mm", "MDL0108", "input")]
    [InlineData("input x = (1 +- 2) * 3", "MDL0108", "whole value")]
    [InlineData("x = 1\n  \"why\"", "MDL0109", "description")]
    [InlineData("x = (1 + 2", "MDL0110", "`(` is never closed")]
    [InlineData("x = f([1, 2)", "MDL0110", "`[` is never closed")]
    [InlineData("x = A { a = 1", "MDL0110", "`{` is never closed")]
    [InlineData("x = A {\n  a = (1\n  b = 2\n}", "MDL0110", "`(` is never closed")]
    [InlineData("table x {\n  a, b\n  1, 2", "MDL0110", "`{` is never closed")]
    [InlineData("x = 1)", "MDL0110", "closes nothing")]
    [InlineData("x = A { a = \"b }", "MDL0111", "closing quote")]
    [InlineData("x = 2 * step", "MDL0112", "`step`")]
    [InlineData("x = first * 2", "MDL0112", "`first`")]
    [InlineData("fn x(by: Length) = 1", "MDL0112", "`by`")]
    [InlineData("x = 1...5", "MDL0113", "`..`")]
    [InlineData("x = a ? 1 : 2", "MDL0113", "if condition then")]
    [InlineData("x = Se' * 2", "MDL0115", "letters")]
    [InlineData("x = 1 \u0007", "MDL0115", "U+0007")]
    [InlineData("x = 😀", "MDL0115", "U+1F600")]
    [InlineData("x = 25 mm mm", "MDL0116", "twice")]
    [InlineData("x = 12 W/m^2 K", "MDL0116", "W/(m^2*K)")]
    [InlineData("x = 50%%", "MDL0116", "already has its unit")]
    [InlineData("x = (a + b) mm", "MDL0116", "* 1 mm")]
    [InlineData("x = 2 Pa.s", "MDL0116", "Pa*s")]
    [InlineData("default x = 1", "MDL0117", "inside an element")]
    [InlineData("x = 2 * if a then 1 else 2", "MDL0118", "parentheses")]
    [InlineData("x = a -> N / mm", "MDL0118", "without spaces")]
    [InlineData("input x: Length > 0 = 1 mm", "MDL0119", "check")]
    public void A_mistake_gives_one_message_keeps_the_name_and_spares_the_next_statement(string text, string code, string words)
    {
        var tree = Parsed.Tree($"before = 1\n{text}\nafter = B {{ c = (1) }}");

        var error = Assert.Single(tree.Diagnostics);
        Assert.Equal(code, error.Code);
        Assert.Contains(words, $"{error.Message} {error.Help}");
        Assert.Collection(
            tree.Statements,
            before => Assert.IsType<ValueSyntax>(before),
            broken => Assert.Equal("x", Assert.IsType<BrokenSyntax>(broken).Name?.Text),
            after => Assert.IsType<ValueSyntax>(after));
    }

    [Theory]
    [InlineData("x = 1,000,000", "x = 1000000")]
    [InlineData("x = 2,5 mm", "x = 2.5 mm")]
    [InlineData("x = 2 pi r", "x = 2 * pi * r")]
    [InlineData("x = 2(a + b)", "x = 2 * (a + b)")]
    [InlineData("x = (a + b)(c + d)", "x = (a + b) * (c + d)")]
    [InlineData("x = f(a) b c", "x = f(a) * b * c")]
    [InlineData("x = d² (a + b)", "x = d² * (a + b)")]
    [InlineData("x = 2 sqrt(3)", "x = 2 * sqrt(3)")]
    [InlineData("x = 2 x 3", "x = 2 * 3")]
    [InlineData("x = 2 m ^ 2", "x = (2 m)^2")]
    [InlineData("x = 3/8\" + 1 in", "x = 3/8 in + 1 in")]
    [InlineData("x = 6'", "x = 6 ft")]
    [InlineData("x = 1 mm # a\n    - 2 mm", "x = 1 mm - # a\n    2 mm")]
    [InlineData("x = A {\n  a = 1\n    * 2\n}", "x = A {\n  a = 1 *\n    2\n}")]
    [InlineData("x = 2 ** 3", "x = 2 ^ 3")]
    [InlineData("x = a&&b", "x = a and b")]
    [InlineData("x = 1;", "x = 1")]
    [InlineData("x = 1 // it's 1,200", "x = 1 # it's 1,200")]
    [InlineData("x = 'a'", "x = \"a\"")]
    [InlineData("x = if a = 1 then 2 else 3", "x = if a == 1 then 2 else 3")]
    [InlineData("x = [a for a in b where a = 1]", "x = [a for a in b where a == 1]")]
    [InlineData("x = [a for a in b if c]", "x = [a for a in b where c]")]
    [InlineData("x = A { a: 1 }", "x = A { a = 1 }")]
    [InlineData("x = match a { b => 1 }", "x = match a { b : 1 }")]
    [InlineData("check a = 1", "check a == 1")]
    [InlineData("chek a > 1", "check a > 1")]
    [InlineData("let x = 1", "x = 1")]
    [InlineData("max stress = 1", "max_stress = 1")]
    [InlineData("f(x) = x", "fn f(x) = x")]
    [InlineData("element A { a == b }", "element A { a = b }")]
    [InlineData("element A { d Length > 0 }", "element A { d: Length > 0 }")]
    public void A_fix_mends_the_text(string wrong, string right)
    {
        var tree = Parsed.Tree(wrong);
        var fix = Assert.Single(tree.Diagnostics).Fix!;
        var start = tree.File.OffsetOf(fix.Where.Line, fix.Where.Column);

        Assert.Equal(right, wrong.Remove(start, fix.Where.Length).Insert(start, fix.Replacement));
        Parsed.Clean(right);
    }

    [Fact]
    public void A_comma_that_could_mean_two_numbers_gets_no_rewrite() => Assert.Null(Assert.Single(Parsed.Tree("x = 1,200").Diagnostics).Fix);

    [Theory]
    [InlineData("a = (1 +\nb = 2 +\nc = 3 ** 2\ncheck a = b", new[] { 1, 2, 3, 4 })]
    [InlineData("a = A { x = 1\nb = [1\nc = 3)", new[] { 1, 2, 3 })]
    [InlineData("if a > 1:\n  x = 2\nelse:\n  x = 3\ny = 1 +", new[] { 1, 5 })]
    [InlineData("y = 1\nsource = 2\nstep = 3", new[] { 2, 3 })]
    public void Every_mistake_shows_in_one_run(string text, int[] lines) =>
        Assert.Equal(lines, Parsed.Tree(text).Diagnostics.Select(error => error.Location!.Line));

    [Fact]
    public void A_broken_line_leaves_the_rest_of_its_element()
    {
        var tree = Parsed.Tree("element A {\n  a: Length in 1 mm\n  b = B { c = 1\n  d = (2\n  e = 3\n  f: Number > 1 and > 2\n  input g = 1\n}\nx = 1");

        Assert.Equal(["MDL0100", "MDL0110", "MDL0110", "MDL0119", "MDL0117"], tree.Diagnostics.Select(error => error.Code));
        Assert.Equal(
            "[Element(A, [Broken(a), Broken(b), Broken(d), Equation(False, e, 3, _), Broken(f), Broken(g)], _), Value(False, x, _, 1, _, _)]",
            Parsed.Shape(tree.Statements));
    }

    [Fact]
    public void An_element_that_is_never_closed_ends_with_its_indentation()
    {
        var tree = Parsed.Tree("element A {\n  a = 1\nx = A { }\nelement B {\n  b = 2\n}");

        Assert.Equal(1, Assert.Single(tree.Diagnostics).Location!.Line);
        Assert.Equal([typeof(ElementSyntax), typeof(ValueSyntax), typeof(ElementSyntax)], tree.Statements.Select(statement => statement.GetType()));
    }

    [Fact]
    public void A_file_that_is_no_script_is_given_up()
    {
        var errors = Parsed.Tree(string.Concat(Enumerable.Repeat("$\n", 3000))).Diagnostics;
        Assert.Equal((1001, "MDL0120"), (errors.Count, errors[^1].Code));
    }

    [Theory]
    [InlineData("(", ")")]
    [InlineData("[", "]")]
    [InlineData("f(", ")")]
    [InlineData("A { a = ", " }")]
    [InlineData("match a { b: ", " }")]
    [InlineData("- ", "")]
    [InlineData("not ", "")]
    [InlineData("a^", "")]
    [InlineData("if a then b else ", "")]
    [InlineData("first a in b where ", "")]
    [InlineData("", ".b")]
    [InlineData("", " with { }")]
    public void Nesting_is_refused_just_past_the_limit(string before, string after)
    {
        string Nested(int levels) => $"x = {string.Concat(Enumerable.Repeat(before, levels))}a{string.Concat(Enumerable.Repeat(after, levels))}";

        Parsed.Clean(Nested(Limits.Nesting));
        Assert.Equal("MDL0901", Assert.Single(Parsed.Tree(Nested(Limits.Nesting + 1)).Diagnostics).Code);
        Assert.Equal("MDL0901", Assert.Single(Parsed.Tree(Nested(20_000)).Diagnostics).Code);
    }

    [Fact]
    public void A_long_sum_is_not_nesting() =>
        Assert.Equal(4999, Assert.IsType<ChainSyntax>(Parsed.Value(string.Join(" + ", Enumerable.Repeat("1 mm", 5000)))).Links.Count);
}
