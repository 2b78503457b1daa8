using DesignLang.Compiler.Syntax;

namespace DesignLang.Tests.Syntax;

public class ExpressionTests
{
    [Theory]
    [InlineData("a + b * c - d", "(a + (b * c) - d)")]
    [InlineData("-x^2", "Negate(Power(x, 2))")]
    [InlineData("2^3^2", "Power(2, Power(3, 2))")]
    [InlineData("2^-1 * 3", "(Power(2, Negate(1)) * 3)")]
    [InlineData("4 <= C <= 12", "(4 <= C <= 12)")]
    [InlineData("not a > b and c or d", "((Not((a > b)) and c) or d)")]
    [InlineData("a + b -> mm < c", "(Convert((a + b), <mm>) < c)")]
    [InlineData("a .. b + 1 step c -> mm", "Convert(Range(a, (b + 1), c), <mm>)")]
    [InlineData("a.b(c)[1].step^2", "Power(Member(Index(Call(Member(a, b), [c]), 1), step), 2)")]
    [InlineData("if a then 1 else if b then 2 else 3 + 4", "If(a, 1, If(b, 2, (3 + 4)))")]
    [InlineData("match a.ends { plain: [1], else: 2 } * 3", "(Match(Member(a, ends), [MatchArm(plain, List([1])), MatchArm(_, 2)]) * 3)")]
    [InlineData("[a for a in 1 .. 4 for b in bs where a < b]", "Comprehension(a, [ForClause(a, Range(1, 4, _), _), ForClause(b, bs, (a < b))])")]
    [InlineData("first a in 1 .. 5 where a > 2 by a", "First(ForClause(a, Range(1, 5, _), (a > 2)), a)")]
    [InlineData("first a in xs by a", "First(ForClause(a, xs, _), a)")]
    [InlineData("solve a in 0 .. 1 where a == 2", "Solve(a, Range(0, 1, _), (a == 2))")]
    [InlineData("Bar { d, E = ? } with { F = 1 }.y", "Member(With(Instance(Bar, [Given(d, d), Given(E, _)]), [Given(F, 1)]), y)")]
    [InlineData("[in for in in xs]", "Comprehension(in, [ForClause(in, xs, _)])")]
    [InlineData("[1,2, 3,]", "List([1, 2, 3])")]
    [InlineData("[0.5,1.5]", "List([0.5, 1.5])")]
    public void Operators_group_by_precedence(string text, string shape) => Assert.Equal(shape, Parsed.Shape(Parsed.Value(text)));

    [Theory]
    [InlineData("mm")]
    [InlineData("W/(m^2*K)")]
    [InlineData("psi^0.5")]
    [InlineData("%")]
    [InlineData("°F")]
    [InlineData("mm²")]
    [InlineData("min⁻¹")]
    [InlineData("m^-1")]
    [InlineData("m^(1/2)")]
    [InlineData("teeth/in")]
    [InlineData("kN/area")]
    [InlineData("mPa·s")]
    [InlineData("µreyn")]
    [InlineData("delta_degC")]
    [InlineData("in-lb")]
    [InlineData("ft-lbf")]
    [InlineData("kip-in")]
    [InlineData("N-m")]
    [InlineData("N-mm")]
    [InlineData("kN-m")]
    [InlineData("N.m")]
    [InlineData("in")]
    [InlineData("orbit")]
    public void A_unit_is_one_token(string unit)
    {
        Assert.Equal($"5<{unit}>", Parsed.Shape(Parsed.Value($"5 {unit}")));
        Assert.Equal($"Convert(a, <{unit}>)", Parsed.Shape(Parsed.Value($"a -> {unit}")));
    }

    [Theory]
    [InlineData("5 N / m", "(5<N> / m)")]
    [InlineData("5 [ N / m ]", "5<N / m>")]
    [InlineData("10 mm/2", "(10<mm> / 2)")]
    [InlineData("3 mm*2", "(3<mm> * 2)")]
    [InlineData("5 N*(a + b)", "(5<N> * Parentheses((a + b)))")]
    [InlineData("2 mm*sqrt(2)", "(2<mm> * Call(sqrt, [2]))")]
    [InlineData("1 mm..4 mm", "Range(1<mm>, 4<mm>, _)")]
    [InlineData("1..2.5", "Range(1, 2.5, _)")]
    [InlineData("5 mm-a", "(5<mm> - a)")]
    [InlineData("5 N-mass", "(5<N> - mass)")]
    [InlineData("1 .. 10 step 2", "Range(1, 10, 2)")]
    [InlineData("a -> 1/s", "Convert(a, <1/s>)")]
    [InlineData("a ->\n  [N / m]", "Convert(a, <N / m>)")]
    [InlineData("2 pi", "2<pi>")]
    public void A_unit_ends_where_an_engineer_would_think(string text, string shape) => Assert.Equal(shape, Parsed.Shape(Parsed.Value(text)));

    [Theory]
    [InlineData(".5", "0.5")]
    [InlineData("1_000_000", "1000000")]
    [InlineData("1.2e−3", "0.0012")]
    [InlineData("3/8 in", "0.375<in>")]
    [InlineData("1 1/2 in", "1.5<in>")]
    [InlineData("1-1/2 in", "1.5<in>")]
    [InlineData("1½ in", "1.5<in>")]
    [InlineData("-1 1/2 in", "Negate(1.5<in>)")]
    [InlineData("a-1/2 in", "(a - 0.5<in>)")]
    [InlineData("1 / 2 in", "(1 / 2<in>)")]
    [InlineData("1.5/2 in", "(1.5 / 2<in>)")]
    [InlineData("8/4/2", "(8 / 4 / 2)")]
    [InlineData("2^1/2", "(Power(2, 1) / 2)")]
    [InlineData("1-1/2", "(1 - (1 / 2))")]
    [InlineData("10^6 rev", "1000000<rev>")]
    [InlineData("10^-3 m", "0.001<m>")]
    [InlineData("1/10^3 m", "(1 / 1000<m>)")]
    [InlineData("10^6", "Power(10, 6)")]
    [InlineData("30 × 10⁶ psi", "(30 * 1000000<psi>)")]
    public void Numbers_read_as_on_paper(string text, string shape) => Assert.Equal(shape, Parsed.Shape(Parsed.Value(text)));

    [Theory]
    [InlineData("−a × b · c ÷ d", "-a * b * c / d")]
    [InlineData("π * d² + e⁻¹", "pi * d^2 + e^-1")]
    [InlineData("a ≤ b ≥ c ≠ d", "a <= b >= c != d")]
    [InlineData("√(a) → mm", "sqrt(a) -> mm")]
    [InlineData("\u00B5", "\u03BC")]
    [InlineData("25\u00A0mm\u2009+\u202F1 mm", "25 mm + 1 mm")]
    [InlineData("“A228”", "\"A228\"")]
    public void Pasted_text_reads_like_typed_text(string pasted, string typed) =>
        Assert.Equal(Parsed.Shape(Parsed.Value(typed)), Parsed.Shape(Parsed.Value(pasted)));

    [Theory]
    [InlineData("\"a \\\"b\\\" \\\\\"", "a \"b\" \\")]
    [InlineData("\"C:\\tables\\new.csv\"", "C:\\tables\\new.csv")]
    [InlineData("\"# no “comment” // }\"", "# no “comment” // }")]
    public void Only_quotes_and_backslashes_are_escaped(string text, string value) => Assert.Equal(value, Assert.IsType<TextSyntax>(Parsed.Value(text)).Value);

    [Theory]
    [InlineData("2m", true, false)]
    [InlineData("2 m", false, false)]
    [InlineData("2 [ m ]", false, true)]
    public void A_unit_remembers_how_it_was_typed(string text, bool glued, bool bracketed)
    {
        var unit = Assert.IsType<NumberSyntax>(Parsed.Value(text)).Unit!;
        Assert.Equal(("m", glued, bracketed), (unit.Span.Text, unit.Glued, unit.Bracketed));
    }

    [Fact]
    public void Spans_count_the_original_text_in_utf16_units()
    {
        var sum = Assert.IsType<ChainSyntax>(Parsed.Value("𝜎 − 1 1/2 in"));
        Assert.Equal(["𝜎", "−", "1 1/2 in"], [sum.First.Span.Text, sum.Links[0].OperatorSpan.Text, sum.Links[0].Operand.Span.Text]);
    }
}
