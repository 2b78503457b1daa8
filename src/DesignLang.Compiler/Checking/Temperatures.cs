using DesignLang.Compiler.Semantics;
using DesignLang.Runtime.Units;
using static DesignLang.Runtime.Units.TemperatureKind;

namespace DesignLang.Compiler.Checking;

/// <summary>How points on a temperature scale, differences and kelvins combine. Null means that they do not.</summary>
internal static class Temperatures
{
    public static TemperatureKind? Add(TemperatureKind a, TemperatureKind b) => (a, b) switch
    {
        (Point, Point) => null,
        (Point, _) or (_, Point) => Point,
        (Either, _) or (_, Either) => Either,
        _ => a,
    };

    public static TemperatureKind? Subtract(TemperatureKind a, TemperatureKind b) => (a, b) switch
    {
        (Difference, Point) => null,
        (_, Point) or (Either, Either) => Difference,
        (Difference, Either) => Difference,
        _ => a,
    };

    /// <summary>The kind of two values that are compared, or that are branches of one <c>if</c>.</summary>
    public static TemperatureKind? Common(TemperatureKind a, TemperatureKind b) => a == b || b == Either ? a : a == Either ? b : null;

    /// <summary>The type of the gap between two such quantities: a step, a tolerance.</summary>
    public static QuantityType DifferenceOf(QuantityType type) => new(type.Dimension, type.Temperature == None ? None : Difference);
}
