using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

/// <summary>Making a value fit a type, and several values fit each other.</summary>
internal sealed partial class ExpressionBinder
{
    /// <param name="subject">Names what wants the type, for the message.</param>
    public Expr Coerce(Expr expr, MdlType wanted, string subject) =>
        expr.Type.IsError || wanted.IsError ? new ErrorExpr(expr.Span)
        : TryCoerce(expr, wanted) ?? Error(TypeErrors.Mismatch(expr, wanted, subject), expr.Span);

    /// <summary>Brings values to their common type, which is the error type when they have none.</summary>
    /// <param name="action">What cannot be done, with {0} and {1} for the two types.</param>
    public List<Expr> Unify(List<Expr> items, string action, out MdlType common)
    {
        common = items.Exists(item => item.Type.IsError) ? MdlType.Error : MdlType.Never;
        for (var i = 0; i < items.Count && !common.IsError; i++)
        {
            common = Common(common, items[i].Type) ?? Error(TypeErrors.Unlike(items[0], items[i], common, action), items[i].Span).Type;
        }

        var type = common;
        var unified = items.ConvertAll(item => Coerce(item, type, "this item"));
        common = unified.Exists(item => item.Type.IsError) ? MdlType.Error : common;
        return unified;
    }

    private static bool ZeroFits(QuantityType zero, QuantityType other) =>
        zero.IsZero && other.Temperature is TemperatureKind.None or TemperatureKind.Difference;

    private static MdlType? Common(MdlType a, MdlType b) => (a, b) switch
    {
        _ when a == MdlType.Never || a == b => b,
        _ when b == MdlType.Never => a,
        (QuantityType x, QuantityType y) when ZeroFits(x, y) => y,
        (QuantityType x, QuantityType y) when ZeroFits(y, x) => x,
        (QuantityType x, QuantityType y) when x.Dimension == y.Dimension && Temperatures.Common(x.Temperature, y.Temperature) is { } kind =>
            new QuantityType(x.Dimension, kind),
        (RowType, RowType) => a,
        (RowType, _) when b == MdlType.Text => a,
        (_, RowType) when a == MdlType.Text => b,
        (InstanceType x, InstanceType y) when x.Element == y.Element => x.Origin?.Configuration == y.Origin?.Configuration ? x : new InstanceType(x.Element),
        (InstanceType x, InstanceType y) when x.Element.Lineage.Intersect(y.Element.Lineage).FirstOrDefault() is { } shared => new InstanceType(shared),
        (ListType x, ListType y) when Common(x.Item, y.Item) is { } item => new ListType(item),
        _ => null,
    };

    private static bool Fits(QuantityType given, QuantityType wanted) =>
        ZeroFits(given, wanted) || (given.Dimension == wanted.Dimension && (given.IsProduct || Temperatures.Common(given.Temperature, wanted.Temperature) is not null));

    private Expr? TryCoerce(Expr expr, MdlType wanted) => (expr.Type, wanted) switch
    {
        _ when expr.Type == wanted => expr,
        _ when expr.Type == MdlType.Never => new Adaptation(expr, wanted),
        (QuantityType given, QuantityType target) => !Fits(given, target) ? null : given.IsZero || given.IsProduct ? expr with { Type = target } : expr,
        (_, RowType row) when expr.Type == MdlType.Text => RowNamed(expr, row),
        (RowType given, RowType target) => StandIn(expr, given.Table, target),
        (InstanceType given, InstanceType target) => given.Element.Lineage.Contains(target.Element) ? expr : null,
        (_, InstanceType target) when (expr.Type is RowType || expr.Type == MdlType.Text) && RowMemberOf(target.Element) is { } row =>
            InstanceOfRow(target.Element, row, expr),
        (ListType given, ListType) when given.Item == MdlType.Never => new Adaptation(expr, wanted),
        (ListType given, ListType target) => CoerceItems(expr, given, target),
        _ => null,
    };

    private static MemberSymbol? RowMemberOf(ElementSymbol element) =>
        element.MembersByName.GetValueOrDefault("row") is { Type: RowType } member ? member : null;

    /// <summary>Where an element with a member <c>row</c> is wanted, a row is short for <c>Element { row }</c>.</summary>
    private Expr InstanceOfRow(ElementSymbol element, MemberSymbol member, Expr row)
    {
        var origin = new Origin(checker.ConfigurationsOf(element).For(element, [member], [], []), new Dictionary<MemberSymbol, Unit>());
        var instance = Checked(new Instantiation(origin, [new Argument(member, Coerce(row, member.Type, "`row`"))], null, row.Span));
        if (instance is Instantiation sound)
        {
            checker.Obligations.Instances.Add(sound);
        }

        return instance;
    }

    private Expr? CoerceItems(Expr list, ListType given, ListType wanted)
    {
        var variable = new LocalSymbol(new Identifier("", list.Span), given.Item);
        return TryCoerce(new LocalRef(variable, list.Span), wanted.Item) switch
        {
            null => null,
            LocalRef item => list with { Type = new ListType(item.Type) },
            var item => Checked(new Comprehension(item, [new ForClause(variable, list, null)], list.Span)),
        };
    }

    // Only a run shows which columns an element reads, so one that cannot be read fails then.
    private Expr StandIn(Expr row, TableSymbol given, RowType target)
    {
        var (mine, wanted) = (given.Table!, target.Table.Table!);
        if (ClashingColumn(mine, wanted) is var (clashing, theirs))
        {
            var clash = TypeErrors.ColumnClash(row.Span, given, clashing, target.Table, theirs);
            var option = mine.Origin is not { Statement.Length: > 0 } ? "" : $"; or write {new MissingColumn(mine, wanted, theirs.Name).Statement()}";
            return Error(clash with { Help = clash.Help + option }, row.Span);
        }

        var shared = mine.Columns.Where(column => wanted.IndexOf(column.Name) >= 0);
        checker.Diagnostics.AddRange(shared.SelectMany(column => column.Notes).Where(note => !note.IsError));
        return new Adaptation(row, target);
    }

    /// <summary>A column that both tables have, with values that cannot stand for each other.</summary>
    private static (Column Given, Column Wanted)? ClashingColumn(Table given, Table wanted)
    {
        foreach (var column in wanted.Columns)
        {
            // Keys may be numbers in one table and text in the other.
            var index = given.IndexOf(column.Name);
            var isKeyOfOtherKind = index == 0 && ReferenceEquals(column, wanted.Columns[0]) && given.Columns[0].Kind != column.Kind;
            if (index >= 0 && !isKeyOfOtherKind && Common(TypeOf(given.Columns[index]), TypeOf(column)) is null && given.HasValueIn(index))
            {
                return (given.Columns[index], column);
            }
        }

        return null;
    }

    private static MdlType TypeOf(Column column) =>
        column.Kind == CellKind.Text ? MdlType.Text : new QuantityType(column.Unit.Dimension.Settled, column.Unit.Temperature);

    /// <summary>A constant key that a library table lacks may be in another series of it, as "6205" is in <c>ball_62</c>.</summary>
    private Expr RowNamed(Expr key, RowType wanted)
    {
        var own = wanted.Table;
        var series = own.IsInLibrary && Constants.OfScript.Fold(key) is string text && !own.Table!.RowsWithKey(text).Any()
            ? SeriesBeside(own).FirstOrDefault(other => other.Table!.RowsWithKey(text).Any())
            : null;
        var row = LookUp(new TableRef(series ?? own, key.Span), key, new RowType(series ?? own), key.Span);
        return series is null ? row : new Adaptation(row, wanted);
    }

    /// <summary>The tables of the same library file that have the same columns after their keys.</summary>
    private IEnumerable<TableSymbol> SeriesBeside(TableSymbol table)
    {
        var module = checker.DefinitionOf(table).Module;
        return module.Names.Values.OfType<TableSymbol>()
            .Where(other => checker.Complete(other, other.Span) && ColumnsOf(other).SequenceEqual(ColumnsOf(table)));

        static IEnumerable<string> ColumnsOf(TableSymbol symbol) => symbol.Table!.Columns.Skip(1).Select(column => column.Name);
    }

    /// <summary>A constant key is looked up now, so that <c>mdl check</c> finds a wrong one.</summary>
    private Expr LookUp(Expr rows, Expr key, RowType type, Text.SourceSpan span)
    {
        var table = type.Table.Table!;
        if (rows is TableRef && !scope.MayBeLeftOut && Constants.OfScript.Fold(key) is string text && table.RowsWithKey(text).Count() is var count and not 1)
        {
            var failure = count == 0 ? TableFailures.UnknownKey(table, text, null) : TableFailures.RepeatedKey(table, text, null);
            return Error(Runtime.Diagnostics.Diagnostic.Error(failure.Code, key.Span.Location, failure.Message, failure.Help), span);
        }

        return new KeyLookup(rows, key, type, span);
    }
}
