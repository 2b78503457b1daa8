using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Emit;

/// <summary>Collects the data that generated code refers to by index.</summary>
/// <param name="lateUses">The members for which a run may have to say what else to give; null for all of them.</param>
internal sealed class InfoBuilder(IReadOnlySet<MemberSymbol>? lateUses)
{
    private readonly List<Site> sites = [];
    private readonly Dictionary<SourceSpan, int> siteIndexes = [];
    private readonly List<TableSymbol> tables = [];
    private readonly List<FrameSource> frames = [];
    private readonly Dictionary<Tuple<PlanFrame, string>, int> frameIndexes = [];
    private readonly List<GuardInfo> guards = [];
    private readonly List<UnknownInfo> unknowns = [];
    private readonly List<ValueShape> shapes = [];
    private readonly Dictionary<Variable, Lazy<string?>> advice = [];

    public static Site SiteOf(SourceSpan span) => new(span.Location, span.File.IsLibrary, span.Excerpt());

    public static QuantityShape QuantityOf(MdlType type, Unit? shownIn) =>
        type is QuantityType quantity ? new(quantity.Dimension, quantity.Temperature, shownIn) { IsPrecise = quantity.IsPrecise } : new(Dimension.None, TemperatureKind.None, null);

    /// <summary>A check's entry without its description. All sides are shown in one unit, so that they can be compared by eye.</summary>
    public static CheckEntry Compared(Expr condition, SourceSpan span)
    {
        var comparison = condition as Comparison is { Operands: [{ Type: QuantityType }, ..] } quantities ? quantities : null;
        var operands = comparison?.Operands ?? [];
        var unit = operands.Select(Display.UnitOf).Concat(operands.Select(Display.ThroughNames)).FirstOrDefault(shown => shown is not null);
        return new CheckEntry(
            false,
            null,
            [.. comparison?.Operators.Select(Operators.Spelling) ?? []],
            [.. operands.Select(operand => QuantityOf(operand.Type, unit) with { IsTyped = Display.IsTyped(operand) })],
            SiteOf(span));
    }

    public int Shape(MdlType type, Unit? shownIn)
    {
        shapes.Add(ShapeOf(type, shownIn));
        return shapes.Count - 1;
    }

    /// <summary>One of the conditions of a <c>first</c>. Its <c>Right</c> is the operator, if it has just one kind.</summary>
    public int Condition(ForClause clause, Expr condition)
    {
        var compared = Compared(condition, condition.Span);
        var shape = QuantityOf(clause.Variable.Type, Display.OfItems(clause.Source));
        var sign = compared.Operators.Distinct().ToList() is [var only] ? only : "";
        var sides = compared.Operands.Count > 0 ? compared.Operands[0] with { IsTyped = false } : shape;
        return Add(new UnknownInfo(clause.Variable.Name, shape, compared.Site.Text, sign, sides, compared.Site));
    }

    /// <summary>The variable of an integral or a derivative.</summary>
    /// <param name="sample">A value of the variable, whose unit it is shown in.</param>
    public int Along(LocalSymbol variable, Expr sample, Expr function, Expr result)
    {
        var shape = QuantityOf(variable.Type, Display.ThroughNames(sample));
        return Add(new UnknownInfo(variable.Name, shape, function.Span.Excerpt(), "", QuantityOf(result.Type, null), SiteOf(result.Span)));
    }

    /// <summary>An input that a study moves.</summary>
    public int Scattered(ValueSymbol input)
    {
        var shape = QuantityOf(input.Type, input.ShownIn);
        return Add(new UnknownInfo(input.FullName, shape, "", "", shape, SiteOf(input.Span)));
    }

    public int Site(SourceSpan span)
    {
        if (siteIndexes.TryAdd(span, sites.Count))
        {
            sites.Add(SiteOf(span));
        }

        return siteIndexes[span];
    }

    public int Table(TableSymbol table)
    {
        if (!tables.Contains(table))
        {
            tables.Add(table);
        }

        return tables.IndexOf(table);
    }

    /// <param name="typedIn">The units in which the instance's givens were typed.</param>
    public int Frame(Plan plan, PlanFrame frame, IReadOnlyDictionary<MemberSymbol, Unit>? typedIn)
    {
        var key = Tuple.Create(frame, string.Join(',', typedIn?.Select(given => $"{given.Key.Name} {given.Value.Symbol}") ?? []));
        if (frameIndexes.TryAdd(key, frames.Count))
        {
            frames.Add(new FrameSource(plan, frame, typedIn));
        }

        return frameIndexes[key];
    }

    public int Guard(FlatGuard guard)
    {
        var reads = guard.Gist.Nodes().Select(node => node switch
        {
            VariableRef { Variable: var read } when read.Frame == guard.Frame => new QuotedValue(read.Member.Slot, -1),
            CellAccess { Row: VariableRef { Variable: var row }, Column: >= 0 } cell when row.Frame == guard.Frame => new QuotedValue(row.Member.Slot, cell.Column),
            _ => null,
        });
        guards.Add(new GuardInfo(guard.Source.Remarks.Description, [.. reads.OfType<QuotedValue>().Distinct()], SiteOf(guard.Gist.Span))
        {
            Compared = guard.Source.Kind == Syntax.ConditionKind.Check ? Compared(guard.Condition, guard.Gist.Span) : null,
        });
        return guards.Count - 1;
    }

    public int Unknown(string name, QuantityShape shape, Expr left, Expr right, SourceSpan span)
    {
        var shownIn = left is VariableRef subject ? subject.Variable.Member.ShownIn : Display.UnitOf(right);
        return Add(new UnknownInfo(name, shape, left.Span.Excerpt(), right.Span.Excerpt(), QuantityOf(left.Type, shownIn), SiteOf(span)));
    }

    /// <param name="declaredAs">The name of the type that the script declares.</param>
    public ValueShape ShapeOf(MdlType type, Unit? shownIn, string? declaredAs = null) => type switch
    {
        ListType list => new ListShape(ShapeOf(list.Item, shownIn, declaredAs)),
        RowType row => new RowShape(tables.IndexOf(row.Table)),
        InstanceType instance => new InstanceShape(instance.Element.Name),
        ChoiceType choice => new ChoiceShape(choice.Choice.Name, choice.Choice.Options),
        _ => type == MdlType.Bool ? new BoolShape() : type == MdlType.Text ? new TextShape() : QuantityOf(type, shownIn) with { Declared = declaredAs },
    };

    /// <summary>For when all code has been written.</summary>
    public ScriptInfo Build(BoundScript script, IReadOnlyList<Diagnostic> warnings)
    {
        List<Entry> entries = [.. Enumerable.Range(0, script.Statements.Count).Select(new EntryBuilder(script.Statements, this).EntryAt)];
        return new ScriptInfo(
            script.System, script.SlotCount, entries, sites, tables.ConvertAll(table => table.Table!), frames.ConvertAll(Describe), guards, unknowns, shapes, script.OwnUnits, warnings);
    }

    private int Add(UnknownInfo unknown)
    {
        unknowns.Add(unknown);
        return unknowns.Count - 1;
    }

    private FrameInfo Describe(FrameSource source)
    {
        var configuration = source.Frame.Configuration;
        return new FrameInfo(configuration.Element.Name, configuration.Element.Members.ConvertAll(member => new MemberInfo(
            member.Name,
            ShapeOf(member.Type, source.TypedIn?.GetValueOrDefault(member) ?? member.ShownIn, member.DeclaredAs),
            configuration.RoleOf(member),
            configuration.Element.DescriptionOf(member),
            lateUses?.Contains(member) != false && !member.Owner.IsResult && source.Frame.Variables[member.Slot] is { } variable && !source.Plan.Determined[variable.Index] ? Advice(source.Plan, variable) : null)))
        {
            IsResult = configuration.Element.IsResult,
        };
    }

    private Lazy<string?> Advice(Plan plan, Variable variable) =>
        advice.TryGetValue(variable, out var text) ? text : advice[variable] = new(() => MissingGivens.Advice(plan.Flat, [variable]));

    private sealed record FrameSource(Plan Plan, PlanFrame Frame, IReadOnlyDictionary<MemberSymbol, Unit>? TypedIn);
}
