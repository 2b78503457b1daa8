namespace DesignLang.Compiler.Semantics;

/// <summary>Walking and rewriting the typed tree. A call's body is not among its children.</summary>
internal static class Trees
{
    /// <summary>The same node with each child replaced.</summary>
    public static Expr Map(this Expr expr, Func<Expr, Expr> f) => expr switch
    {
        MemberAccess e => e with { Target = f(e.Target) },
        CellAccess e => e with { Row = f(e.Row) },
        KeyLookup e => e with { Rows = f(e.Rows), Key = f(e.Key) },
        ItemAccess e => e with { List = f(e.List), Index = f(e.Index) },
        Adaptation e => e with { Operand = f(e.Operand) },
        Conversion e => e with { Operand = f(e.Operand) },
        Negation e => e with { Operand = f(e.Operand) },
        Sum e => e with { Terms = Map(e.Terms, f) },
        Product e => e with { Factors = Map(e.Factors, f) },
        Power e => e with { Base = f(e.Base), Exponent = f(e.Exponent) },
        Comparison e => e with { Operands = [.. e.Operands.Select(f)] },
        Logical e => e with { Operands = [.. e.Operands.Select(f)] },
        Not e => e with { Operand = f(e.Operand) },
        Conditional e => e with { Condition = f(e.Condition), Then = f(e.Then), Else = f(e.Else) },
        Match e => e with { Subject = f(e.Subject), Arms = [.. e.Arms.Select(arm => arm with { Value = f(arm.Value) })] },
        BuiltinCall e => e with { Arguments = [.. e.Arguments.Select(f)] },
        FunctionCall e => e with { Receiver = Map(f, e.Receiver), Arguments = [.. e.Arguments.Select(f)] },
        GivenTest e => e with { Instance = f(e.Instance) },
        HasTest e => e with { Operand = f(e.Operand) },
        ListLiteral e => e with { Items = [.. e.Items.Select(f)] },
        RangeList e => e with { From = f(e.From), To = f(e.To), Step = Map(f, e.Step) },
        Comprehension e => e with { Clauses = [.. e.Clauses.Select(clause => Map(clause, f))], Item = f(e.Item) },
        FirstSearch e => e with { Clause = Map(e.Clause, f), Cost = Map(f, e.Cost) },
        RootSearch e => e with { From = f(e.From), To = f(e.To), Left = f(e.Left), Right = f(e.Right) },
        Instantiation e => e with { Basis = Map(f, e.Basis), Arguments = [.. e.Arguments.Select(argument => argument with { Value = f(argument.Value) })] },
        _ => expr,
    };

    public static List<Expr> Children(this Expr expr)
    {
        List<Expr> children = [];
        expr.Map(child =>
        {
            children.Add(child);
            return child;
        });
        return children;
    }

    /// <summary>The node and everything below it, in the order written.</summary>
    public static List<Expr> Nodes(this Expr expr)
    {
        List<Expr> nodes = [];
        Visit(expr);
        return nodes;

        Expr Visit(Expr node)
        {
            nodes.Add(node);
            node.Map(Visit);
            return node;
        }
    }

    private static Expr? Map(Func<Expr, Expr> f, Expr? optional) => optional is null ? null : f(optional);

    private static List<Operand> Map(IReadOnlyList<Operand> operands, Func<Expr, Expr> f) =>
        [.. operands.Select(operand => operand with { Value = f(operand.Value) })];

    private static ForClause Map(ForClause clause, Func<Expr, Expr> f) => clause with { Source = f(clause.Source), Filter = Map(f, clause.Filter) };
}
