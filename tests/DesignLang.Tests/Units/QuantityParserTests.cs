using DesignLang.Runtime.Units;

namespace DesignLang.Tests.Units;

public class QuantityParserTests
{
    [Theory]
    [InlineData("1 in", 1, "in")]
    [InlineData(" 25mm ", 25, "mm")]
    [InlineData("−40 °F", -40, "°F")]
    [InlineData("+.5e3 N", 500, "N")]
    [InlineData("1_000_000", 1e6, "")]
    [InlineData("3/8 in", 0.375, "in")]
    [InlineData("1 1/2 in", 1.5, "in")]
    [InlineData("-1-1/2 in", -1.5, "in")]
    [InlineData("1½ in", 1.5, "in")]
    [InlineData("10^6 rev", 1e6, "rev")]
    [InlineData("30 × 10⁶ psi", 3e7, "psi")]
    [InlineData("5 [N / m]", 5, "N/m")]
    [InlineData("12e-6 1/K", 12e-6, "1/K")]
    [InlineData("95%", 95, "%")]
    public void A_quantity_is_read(string text, double magnitude, string symbol)
    {
        Assert.True(QuantityParser.TryParse(text, null, out var read, out var unit, out _));
        Assert.Equal((magnitude, symbol), (read, unit.Symbol));
    }

    [Theory]
    [InlineData("1,200 lbf", "comma")]
    [InlineData("NaN", "finite")]
    [InlineData("-Infinity mm", "finite")]
    [InlineData("1e999", "too large")]
    [InlineData("1e-999", "too small")]
    [InlineData("1e308 GPa", "too large")]
    [InlineData("1/0 in", "zero")]
    [InlineData("", "start with a number")]
    [InlineData("mm", "start with a number")]
    [InlineData("1 000 mm", "one number")]
    [InlineData("5 1", "one number")]
    [InlineData("1.2.3", "one number")]
    [InlineData("2*3 mm", "one number")]
    [InlineData("1 3/2 in", "one number")]
    [InlineData("5 lb", "lbf")]
    public void Anything_else_is_refused_with_the_cause(string text, string cause)
    {
        Assert.False(QuantityParser.TryParse(text, null, out _, out _, out var problem));
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_text_gives_a_finite_quantity_or_a_problem()
    {
        var random = new Random(2);
        string[] pieces = ["1", "0", "10", "25", ".", ",", "_", "e", "-", "+", "/", " ", "^", "*", "x", "⁶", "½", "mm", "[", "]", "999"];
        for (var i = 0; i < 10_000; i++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(7)));
            var read = QuantityParser.TryParse(text, null, out var magnitude, out var unit, out var problem);
            Assert.True(read == problem is null && double.IsFinite(unit.ToSi(magnitude)), text);
        }
    }
}
