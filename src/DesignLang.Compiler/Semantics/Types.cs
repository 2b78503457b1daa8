using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Semantics;

internal abstract record MdlType
{
    /// <summary>The type of what has already been reported. It fits everything, so one mistake gives one message.</summary>
    public static MdlType Error { get; } = new SimpleType("?");

    /// <summary>The type of <c>fail(...)</c> and of the items of <c>[]</c>.</summary>
    public static MdlType Never { get; } = new SimpleType("nothing");

    public static MdlType Bool { get; } = new SimpleType("Bool");

    public static MdlType Text { get; } = new SimpleType("Text");

    public static QuantityType Number { get; } = new(Dimension.None);

    public static QuantityType Angle { get; } = new(Dimension.OfAngle);

    public static QuantityType LimitOfSize { get; } = new(new Dimension(Length: 1)) { IsPrecise = true };

    /// <summary>As a script would write it.</summary>
    public abstract string Name { get; }

    public virtual bool IsError => ReferenceEquals(this, Error);

    /// <summary>The type of a name for such a value: a named 0 is a plain number, and a named product a difference.</summary>
    public virtual MdlType Named => this;
}

internal sealed record SimpleType(string Spelling) : MdlType
{
    public override string Name => Spelling;
}

internal sealed record QuantityType(Dimension Dimension, TemperatureKind Temperature = TemperatureKind.None) : MdlType
{
    /// <summary>A bare 0, which fits any dimension but a temperature.</summary>
    public bool IsZero { get; init; }

    /// <summary>A product that comes out in kelvin: a difference, unless it is declared a temperature.</summary>
    public bool IsProduct { get; init; }

    /// <summary>A <c>LimitOfSize</c>: a length that is shown with more digits.</summary>
    public bool IsPrecise { get; init; }

    public bool IsPoint => Temperature == TemperatureKind.Point;

    public override string Name => DimensionNames.Of(Dimension, Temperature);

    public override MdlType Named => this with { IsZero = false, IsProduct = false };

    public static QuantityType OfProduct(Dimension dimension) =>
        dimension == Dimension.OfTemperature ? new(dimension, TemperatureKind.Difference) { IsProduct = true } : new(dimension);
}

internal sealed record ChoiceType(ChoiceSymbol Choice) : MdlType
{
    public override string Name => Choice.Name;
}

internal sealed record RowType(TableSymbol Table) : MdlType
{
    public override string Name => $"row of {Table.Name}";
}

/// <param name="Origin">What it was given, when it leads back to one <c>{ }</c>.</param>
internal sealed record InstanceType(ElementSymbol Element, Origin? Origin = null) : MdlType
{
    public override string Name => Element.Name;
}

internal sealed record ListType(MdlType Item) : MdlType
{
    public override string Name => $"list of {Item.Name}";

    public override bool IsError => Item.IsError;

    public override MdlType Named => new ListType(Item.Named);
}
