using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Runtime.Model;

/// <summary>
/// Everything about a script that is data rather than code. A built assembly holds it,
/// and the generated code refers to its lists by index.
/// </summary>
/// <param name="SlotCount">The size of the frame that holds the script's values.</param>
/// <param name="Shapes">Of the values that stand in texts.</param>
/// <param name="OwnUnits">The script's <c>unit</c> definitions, which <c>--set</c> accepts too.</param>
/// <param name="Warnings">The compiler's warnings, so that a cached run repeats them.</param>
internal sealed record ScriptInfo(
    UnitSystem System,
    int SlotCount,
    IReadOnlyList<Entry> Entries,
    IReadOnlyList<Site> Sites,
    IReadOnlyList<Table> Tables,
    IReadOnlyList<FrameInfo> Frames,
    IReadOnlyList<GuardInfo> Guards,
    IReadOnlyList<UnknownInfo> Unknowns,
    IReadOnlyList<ValueShape> Shapes,
    IReadOnlyList<Unit> OwnUnits,
    IReadOnlyList<Diagnostic> Warnings);

/// <summary>An expression at which something can go wrong.</summary>
/// <param name="Text">Its source on one line, cut short if it is long.</param>
internal sealed record Site(Location Location, bool InLibrary, string Text)
{
    /// <summary>Where to show something that this statement led to: in the same part, and never in the library.</summary>
    public Location Reaching(Site? inner) =>
        inner is not { InLibrary: false } ? Location
        : Location.Part is null ? inner.Location
        : inner.Location with { Part = Location.Part };
}

/// <summary>A statement that shows or computes something, in the script's order.</summary>
internal abstract record Entry(Site Site)
{
    /// <summary>The part that it belongs to, such as <c>gearbox.left</c>; null in the script itself.</summary>
    public string? Part { get; init; }
}

internal sealed record SectionEntry(string Title, Site Site) : Entry(Site);

internal sealed record NoteEntry(string Text, Site Site) : Entry(Site);

internal enum ValueRole
{
    Result,
    Input,

    /// <summary>Brought in by <c>use</c>: computed, but not shown.</summary>
    Imported,

    /// <summary>An input of a part that the part's braces set.</summary>
    Given,
}

internal sealed record ValueEntry(string Name, int Slot, ValueShape Shape, ValueRole Role, string? Description, Site Site) : Entry(Site)
{
    /// <summary>The members and cells that <c>--brief</c> keeps, such as <c>core.d</c>; null when it leaves the value out.</summary>
    public IReadOnlyList<string>? Brief { get; init; }

    /// <summary>It has a tolerance, and its own file writes its value in terms of another input that scatters.</summary>
    public bool RestsOnScatter { get; init; }

    /// <summary>A search picks it, and might pick another when the inputs scatter.</summary>
    public bool IsChosenByScatter { get; init; }
}

/// <summary>A <c>check</c> or an <c>expect</c>. The site is its condition.</summary>
/// <param name="Operators">Where the condition compares quantities, its operators in order (<c>&lt;=</c>, <c>==</c>); otherwise none.</param>
/// <param name="Operands">One more than the operators, or none.</param>
internal sealed record CheckEntry(
    bool IsExpect, string? Description, IReadOnlyList<string> Operators, IReadOnlyList<QuantityShape> Operands, Site Site) : Entry(Site)
{
    /// <summary>The lists of its <c>for</c> clauses.</summary>
    public IReadOnlyList<NamedList> Loops { get; init; } = [];
}

internal sealed record PlotEntry(string? Title, Site Site) : Entry(Site);

internal enum MemberRole
{
    Computed,
    Given,

    /// <summary>Named as <c>x = ?</c>.</summary>
    Released,
}

/// <param name="Needs">For a member that these givens leave out, what else to give. Finding that out takes longer than all else in a check.</param>
internal sealed record MemberInfo(string Name, ValueShape Shape, MemberRole Role, string? Description, Lazy<string?>? Needs);

/// <summary>An element with one set of members given. A member's index is its slot.</summary>
internal sealed record FrameInfo(string Element, IReadOnlyList<MemberInfo> Members)
{
    /// <summary>It holds what a search found.</summary>
    public bool IsResult { get; init; }

    /// <summary>The name for a reader, without the number that tells the results of two searches apart.</summary>
    public string Title => IsResult ? string.Concat(Element.TakeWhile(char.IsLetter)) : Element;
}

/// <summary>A <c>require</c>, <c>prefer</c> or <c>check</c> in an element. The site is its condition.</summary>
/// <param name="Reads">The members whose values its message quotes.</param>
internal sealed record GuardInfo(string? Description, IReadOnlyList<QuotedValue> Reads, Site Site)
{
    /// <summary>For a <c>check</c>, what it compares.</summary>
    public CheckEntry? Compared { get; init; }
}

/// <param name="Column">For a member that is a row, the cell that is read; otherwise -1.</param>
internal sealed record QuotedValue(int Slot, int Column);

/// <summary>An unknown and the equation that must hold for it, for the messages of a search.</summary>
internal sealed record UnknownInfo(string Name, QuantityShape Shape, string Left, string Right, QuantityShape Sides, Site Site);
