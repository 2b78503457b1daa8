using System.Globalization;
using System.Text;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Language;

/// <summary>Any well-typed expression compiles, and has the same SI value whichever units its literals are written in.</summary>
public class WellTypedExpressionTests
{
    private const int Expressions = 120;

    // From the definitions of the inch and the pound, not from the catalog.
    private static readonly (string Symbol, double Factor)[][] Units =
    [
        [("m", 1), ("mm", 1e-3), ("in", 0.0254), ("ft", 0.3048), ("µm", 1e-6)],
        [("N", 1), ("kN", 1e3), ("lbf", 0.45359237 * 9.80665), ("kip", 453.59237 * 9.80665)],
        [("s", 1), ("min", 60), ("h", 3600)],
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_value_is_that_of_an_independent_calculation_in_any_units(int seed)
    {
        var source = new StringBuilder("fn mean(a, b) = (a + b) / 2\n");
        List<double> expected = [];
        for (var i = 0; i < Expressions; i++)
        {
            foreach (var spelling in new[] { 0, 1 })
            {
                var generator = new Generator(new Random((seed * 1000) + i), new Random((seed * 7919) + (2 * i) + spelling));
                var (text, value) = generator.Quantity(generator.AnyDimension(), 4);
                source.Append(CultureInfo.InvariantCulture, $"x{expected.Count} = {text}\n");
                expected.Add(value);
            }
        }

        var script = Script.Run(source.ToString()).Holds();
        Assert.All(expected, (value, i) => Assert.Equal(1, script[$"x{i}"] / value, 1e-11));
    }

    /// <summary>Makes positive quantities. The shape comes from one generator and the units from another.</summary>
    private sealed class Generator(Random shape, Random spelling)
    {
        private int locals;

        public int[] AnyDimension() => [shape.Next(-2, 3), shape.Next(-1, 2), shape.Next(-1, 2)];

        public (string Text, double Value) Quantity(int[] dimension, int depth)
        {
            if (depth == 0)
            {
                return Literal(dimension);
            }

            var other = AnyDimension();
            var (a, x) = Quantity(dimension, depth - 1);
            var name = $"v{locals++}";
            return shape.Next(15) switch
            {
                0 => With(dimension, (b, y) => ($"({a} + {b})", x + y)),
                1 => With(dimension, (b, y) => ($"abs(-{a} - {b})", x + y)),
                2 => Pair(other, [.. dimension.Zip(other, (all, part) => all - part)], (b, y, c, z) => ($"({b} * {c})", y * z)),
                3 => Pair([.. dimension.Zip(other, (all, part) => all + part)], other, (b, y, c, z) => ($"({b} / {c})", y / z)),
                4 => With(dimension, (b, y) => ($"sqrt({a} * {b})", Math.Sqrt(x * y))),
                5 => With(dimension, (b, y) => ($"(({a})^2 * {b})^(1/3)", Math.Cbrt(x * x * y))),
                6 => With(dimension, (b, y) => ($"max({a}, {b}, 0)", Math.Max(x, y))),
                7 => With(dimension, (b, y) => ($"hypot({a}, {b})", Math.Sqrt((x * x) + (y * y)))),
                8 => Pair(other, other, (b, y, c, z) => ($"(if 0 < {b} <= {c} and not false then {a} else 2 * {a})", y <= z ? x : 2 * x)),
                9 => With(dimension, (b, y) => ($"sum([{name} * 2 for {name} in [{a}, {b}]])", 2 * (x + y))),
                10 => With(dimension, (b, y) => ($"(first {name} in [{a}, {b}] where {name} > 0 by {name})", Math.Min(x, y))),
                11 => With(dimension, (b, y) => ($"mean({a}, {b})", (x + y) / 2)),
                12 => Pair(other, other, (b, y, c, z) => ($"({a} * cos(atan2({b}, {b} + {c})))", x * Math.Cos(Math.Atan2(y, y + z)))),
                13 => ($"({a} -> [{Unit(dimension).Symbol}])", x),
                _ => With(dimension, (b, y) => ($"[{a}, {b}][2]", y)),
            };

            (string, double) With(int[] wanted, Func<string, double, (string, double)> make) => Quantity(wanted, depth - 1) is var (text, value) ? make(text, value) : default;

            (string, double) Pair(int[] first, int[] second, Func<string, double, string, double, (string, double)> make) =>
                With(first, (b, y) => With(second, (c, z) => make(b, y, c, z)));
        }

        private (string, double) Literal(int[] dimension)
        {
            var value = Math.Pow(10, (2 * shape.NextDouble()) - 1);
            var (symbol, factor) = Unit(dimension);
            return (string.Create(CultureInfo.InvariantCulture, $"({value / factor:R} [{symbol}])"), value);
        }

        private (string Symbol, double Factor) Unit(int[] dimension)
        {
            var parts = dimension.Select((exponent, i) => (Exponent: exponent, Unit: Units[i][spelling.Next(Units[i].Length)])).Where(part => part.Exponent != 0).ToList();
            return parts.Count == 0
                ? ("%", 0.01)
                : (string.Join('*', parts.Select(part => $"{part.Unit.Symbol}^{part.Exponent}")), parts.Aggregate(1.0, (all, part) => all * Math.Pow(part.Unit.Factor, part.Exponent)));
        }
    }
}
