using DesignLang.Compiler.Semantics;
using DesignLang.Reports.Documents;
using DesignLang.Reports.Tracing;
using DesignLang.Reports.Typesetting;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Model;

namespace DesignLang.Reports.Sheets;

/// <summary>A list of instances as a table, with a row for each and the givens first.</summary>
internal static class InstanceTable
{
    public const int MostRows = 24;

    private const int MostColumns = 7;

    public static Grid Of(Instance[] items, InstanceType type, Values values)
    {
        var rows = items.Take(MostRows).ToList();
        var members = type.Element.Members
            .Where(member => member.Type is not (InstanceType or ListType) && rows.Exists(row => row.ValueAt(member.Slot) is not null))
            .OrderBy(member => rows.TrueForAll(row => row.Info.Members[member.Slot].Role != MemberRole.Given)).Take(MostColumns).ToList();
        var rest = items.Length > MostRows ? [[new Phrase($"… {items.Length}"), .. members.Select(_ => new Phrase(""))]] : new List<List<Phrase>>();
        return new Grid(
            [new Phrase("Item"), .. members.Select(member => new Phrase("", Typesetter.NameOf(member)))],
            [.. rows.Select((row, i) => members.Select(member => Cell(row, member)).Prepend(new Phrase($"{i + 1}")).ToList()), .. rest]);

        Phrase Cell(Instance row, MemberSymbol member) =>
            new("", row.ValueAt(member.Slot) is { } value ? values.Of(value, member.Type, Trace.UnitOf(row.Info.Members[member.Slot].Shape)) : null);
    }
}
