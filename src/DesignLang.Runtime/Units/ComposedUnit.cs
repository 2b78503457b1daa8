using System.Globalization;

namespace DesignLang.Runtime.Units;

/// <summary>Makes up a readable unit for a dimension that has no name: <c>MPa^0.5</c>, <c>lbf·in^2</c>, <c>mm/rev</c>.</summary>
internal static class ComposedUnit
{
    private const double LargestFactor = 1e100;

    public static Unit For(Dimension dimension, UnitSystem system)
    {
        var angle = dimension.Angle.Sign < 0 ? "rev" : dimension.Angle == 1 && dimension.Time.Sign == 0 ? "deg" : "rad";
        var unit = system == UnitSystem.SI
            ? Simplest(dimension.Settled, ["N", "MPa", "kg", "W"], "mm", "K", angle)
            : Simplest(dimension.Settled, ["lbf", "kpsi", "lbm", "hp"], "in", "°F", angle);
        return unit.Factor is > 1 / LargestFactor and < LargestFactor ? unit : Coherent(dimension);
    }

    /// <summary>In SI units with no prefix but the kilogram's.</summary>
    public static Unit Coherent(Dimension dimension) => Simplest(dimension.Settled, ["N", "Pa", "kg", "W"], "m", "K", "rad");

    // The mass is carried by whichever unit leaves the least over.
    private static Unit Simplest(Dimension dimension, string[] carriers, string length, string degree, string angle)
    {
        List<Term>? best = null;
        foreach (var carrier in carriers)
        {
            if (Without(dimension, carrier) is not { } rest)
            {
                continue;
            }

            List<Term> terms =
            [
                new(carrier, dimension.Mass), new(length, rest.Length), new(angle, rest.Angle), new("s", rest.Time),
                new(degree, rest.Temperature), new("A", rest.Current), new("mol", rest.Amount),
            ];
            terms.RemoveAll(term => term.Exponent.Sign == 0);
            best = best is null || Cost(terms) < Cost(best) ? terms : best;
        }

        var factor = best!.Aggregate(1.0, (product, term) => product * Math.Pow(UnitCatalog.Find(term.Name)!.Factor, term.Exponent.ToDouble()));
        return new Unit(Symbol(best!), NumberText.Tidy(factor), dimension);
    }

    private static Dimension? Without(Dimension dimension, string carrier)
    {
        try
        {
            return dimension / UnitCatalog.Find(carrier)!.Dimension.Pow(dimension.Mass);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    // A power has to earn its place: N·m·s reads better than W·s^2.
    private static double Cost(List<Term> terms) =>
        terms.Sum(term => 2 + (term.Name is "W" or "hp" ? 2.5 : 0) + (Math.Abs(term.Exponent.ToDouble()) / 4));

    private static string Symbol(List<Term> terms)
    {
        var above = terms.Where(term => term.Exponent.Sign > 0).Select(term => Raised(term.Name, term.Exponent)).ToList();
        var below = terms.Where(term => term.Exponent.Sign < 0).Select(term => Raised(term.Name, -term.Exponent)).ToList();
        var numerator = string.Join('·', above);
        return below.Count == 0 ? numerator
            : $"{(above.Count == 0 ? "1" : numerator)}/{(below.Count == 1 ? below[0] : $"({string.Join('·', below)})")}";
    }

    private static string Raised(string name, Rational exponent) =>
        exponent == 1 ? name
        : 1000 % exponent.Denominator == 0 ? $"{name}^{exponent.ToDouble().ToString(CultureInfo.InvariantCulture)}"
        : $"{name}^({exponent})";

    private sealed record Term(string Name, Rational Exponent);
}
