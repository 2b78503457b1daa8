namespace DesignLang.Runtime.Units;

/// <summary>The names of dimensions: in a script's types, in messages and in generated C#.</summary>
internal static class DimensionNames
{
    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.Ordinal)
    {
        ["Stress"] = "Pressure",
        ["Time"] = "Duration",
        ["Ratio"] = "Number",
        ["Moment"] = "Torque",
        ["Velocity"] = "Speed",
        ["Stiffness"] = "ForcePerLength",
        ["SpecificHeat"] = "SpecificEntropy",
        ["RotationalStiffness"] = "Torque",
        ["TorquePerLength"] = "Force",
        ["EnergyDensity"] = "Pressure",
        ["PowerDensity"] = "PressureChangeRate",
        ["LinearPowerDensity"] = "ForceChangeRate",
        ["VolumePerLength"] = "Area",
    };

    public static IEnumerable<string> All => QuantityKind.All.Select(kind => kind.Name).Concat(Synonyms.Keys);

    /// <param name="shownIn">Set where the name says more than its dimension does, in both systems alike.</param>
    public static bool TryFind(string name, out Dimension dimension, out TemperatureKind kind, out Unit? shownIn)
    {
        var found = QuantityKind.Named(Synonyms.GetValueOrDefault(name, name));
        dimension = found?.Dimension ?? Dimension.None;
        kind = name switch { "Temperature" => TemperatureKind.Point, "TemperatureDelta" => TemperatureKind.Difference, _ => TemperatureKind.None };
        shownIn = name == "Frequency" ? UnitCatalog.Find("Hz") : null;
        return found is not null;
    }

    /// <summary>As a script would write the type: <c>Force</c>, or <c>[N/s^3]</c>.</summary>
    public static string Of(Dimension d, TemperatureKind kind = TemperatureKind.None) =>
        QuantityKind.For(d, kind)?.Name ?? $"[{ComposedUnit.Coherent(d).Symbol}]";

    public static string InWords(Dimension d, TemperatureKind kind = TemperatureKind.None) =>
        QuantityKind.For(d, kind)?.Words ?? $"a quantity in {ComposedUnit.Coherent(d).Symbol}";

    public static bool HasName(Dimension d) => QuantityKind.For(d, TemperatureKind.None) is not null;

    /// <summary>The UnitsNet struct for this dimension; null for a plain number and for a dimension with no name.</summary>
    public static string? UnitsNetType(Dimension d, TemperatureKind kind) => QuantityKind.For(d, kind) is { SiMember: not null } found ? found.Name : null;

    /// <summary>The C# for a UnitsNet struct's coherent SI unit, such as <c>LengthUnit.Meter</c>.</summary>
    public static string SiUnitOf(string unitsNetType) => QuantityKind.Named(unitsNetType)?.SiMember is { } member
        ? $"{unitsNetType}Unit.{member}"
        : throw new ArgumentException($"{unitsNetType} is not one of the UnitsNet types in use", nameof(unitsNetType));
}
