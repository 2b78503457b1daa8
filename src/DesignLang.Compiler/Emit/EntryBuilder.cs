using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Model;

namespace DesignLang.Compiler.Emit;

/// <summary>Describes a script's statements for those who show its results.</summary>
internal sealed class EntryBuilder(IReadOnlyList<Statement> statements, InfoBuilder info)
{
    private readonly BriefView brief = new(statements);
    private readonly Dependencies dependencies = new();

    public Entry EntryAt(int index)
    {
        var statement = statements[index];
        var entry = statement switch
        {
            PartStatement part => EntryFor(part, [.. StatementsOf(index).OfType<ValueStatement>()]),
            UsedCheckStatement used => new UsedCheckEntry(EntryFor(used.Check), InfoBuilder.SiteOf(used.Use)),
            _ => EntryFor(statement),
        };

        // What the braces give is written in the file that names the part.
        var writtenIn = statement is ValueStatement { Symbol.IsGiven: true } ? statement.Part?.Parent : statement.Part;
        return statement.Part is null ? entry : entry with { Part = statement.Part.FullName, Site = SiteIn(writtenIn, entry.Site) };
    }

    private static PartEntry EntryFor(PartStatement part, List<ValueStatement> values) => new(
        part.Symbol.FullName,
        part.Symbol.File!.Path,
        part.Symbol.Remarks.Description,
        values.Count == 0 ? 0 : values[0].Symbol.Slot,
        values.Count,
        InfoBuilder.SiteOf(part.Span));

    private static Site SiteIn(PartSymbol? part, Site site) =>
        part is null ? site : site with { Location = site.Location with { Part = part.FullName } };

    private IEnumerable<Statement> StatementsOf(int partEntry) =>
        Enumerable.Range(partEntry + 1, ((PartStatement)statements[partEntry]).Symbol.Length).Select(entry => statements[entry]);

    private Entry EntryFor(Statement statement) => statement switch
    {
        SectionStatement section => new SectionEntry(section.Title, InfoBuilder.SiteOf(section.Span)),
        NoteStatement note => new NoteEntry(note.Text, InfoBuilder.SiteOf(note.Span)),
        ValueStatement { Symbol: var value } line => new ValueEntry(
            value.FullName,
            value.Slot,
            ShapeOf(value),
            line.IsImported ? ValueRole.Imported : value.IsGiven ? ValueRole.Given : value.IsInput ? ValueRole.Input : ValueRole.Result,
            value.Remarks.Description,
            InfoBuilder.SiteOf(value.Value!.Span))
        {
            Brief = brief.Of(line),
            RestsOnScatter = value is { Tolerance: not null, IsGiven: false } && dependencies.Scatters(value.Value),
            IsChosenByScatter = dependencies.IsChosenByScatter(value),
        },
        CheckStatement check => EntryFor(check),
        ShowStatement show => EntryFor(show),
        CaptionStatement => new CaptionEntry(InfoBuilder.SiteOf(statement.Span)),
        DocumentStatement or FigureStatement or DrawStatement => new PlotEntry(null, InfoBuilder.SiteOf(statement.Span)),
        PlotStatement plot => new PlotEntry(plot.Remarks.Description, InfoBuilder.SiteOf(statement.Span)),
        _ => throw new InvalidOperationException($"No entry for {statement.GetType().Name}."),
    };

    private ValueShape ShapeOf(ValueSymbol value)
    {
        var shape = info.ShapeOf(value.Type, value.ShownIn, value.DeclaredAs);
        return Display.IsTyped(new ValueRef(value, value.Span)) ? shape.AsTyped() : shape;
    }

    private CheckEntry EntryFor(CheckStatement check)
    {
        var span = check.Within is null ? check.Condition.Span : check.Condition.Span.Through(check.Within.Amount.Span);
        return InfoBuilder.Compared(check.Condition, span) with
        {
            IsExpect = check.IsExpect,
            Description = check.Remarks.Description,
            Loops = [.. check.Clauses.Where(clause => !clause.CountsPlaces).Select(clause => Named(clause.Variable.Name, clause.Source))],
        };
    }

    private ShowEntry EntryFor(ShowStatement show)
    {
        var lists = show.Lists.Select(list => Named(HeadingOf(list), list));
        return new ShowEntry(show.Remarks.Description, [.. lists], InfoBuilder.SiteOf(show.Span));
    }

    private static string HeadingOf(Expr list) => list switch
    {
        Conversion converted => HeadingOf(converted.Operand),
        Comprehension each => HeadingOf(each.Item),
        ListLiteral or RangeList => "item",
        _ => list.Span.Excerpt(),
    };

    // A loop that goes by place has one item of its list at a time.
    private static string? NameOf(Expr list) => list switch
    {
        ValueRef or MemberAccess => list.Span.Excerpt(),
        ListLiteral { Items: [ItemAccess only] } when only.Span == list.Span => NameOf(only.List),
        _ => null,
    };

    private NamedList Named(string name, Expr list) => new(
        name,
        NameOf(list),
        info.ShapeOf(((ListType)list.Type).Item, Display.OfItems(list)));
}
