using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Checking;

/// <summary>Searches for several variables at once: <c>solve</c>, <c>minimize</c> and <c>maximize</c>.</summary>
internal sealed partial class ExpressionBinder
{
    private static IEnumerable<Expr> Conjuncts(Expr condition) =>
        condition is Logical { IsAnd: true } all ? all.Operands.SelectMany(Conjuncts) : [condition];

    private static bool IsInterval(ExpressionSyntax syntax) =>
        syntax is RangeSyntax { Step: null } || (syntax is ParenthesesSyntax parentheses && IsInterval(parentheses.Inner));

    private static bool IsEquation(Expr condition) =>
        condition is Comparison { Operands: [{ Type: QuantityType }, ..] } comparison && comparison.Operators.All(op => op == Operator.Equal);

    private Expr BindSystem(SolveSyntax syntax)
    {
        var inner = this;
        List<SearchVariable> unknowns = [];
        foreach (var (name, range, _) in syntax.Others.Prepend(new ForClauseSyntax(syntax.Variable, syntax.Range, null)))
        {
            var (from, to, type) = inner.BindInterval(range, "solve");
            if (unknowns.Find(earlier => from.Nodes().Concat(to.Nodes()).Any(node => (node as LocalRef)?.Symbol == earlier.Symbol)) is { } read)
            {
                from = Error(SearchErrors.RangeReadsUnknown(range.Span, name.Text, read.Symbol.Name), range.Span);
            }

            inner = inner.WithLocal(name, type, out var local);
            unknowns.Add(new SearchVariable(local, from, to));
        }

        var condition = inner.Bind(syntax.Equation);
        if (condition.Type.IsError || !AreSound(unknowns, syntax.Span))
        {
            return new ErrorExpr(syntax.Span);
        }

        if (Conjuncts(condition).FirstOrDefault(part => !IsEquation(part)) is { } other)
        {
            return Error(SearchErrors.NoEquation(other.Span), syntax.Span);
        }

        List<Expr> sides = [.. Conjuncts(condition).Cast<Comparison>().SelectMany(chain =>
            chain.Operands.Skip(1).SelectMany((right, i) => new[] { chain.Operands[i], right }))];
        return sides.Count == 2 * unknowns.Count
            ? Checked(new SystemSearch(unknowns, sides, ResultOf("Solution", unknowns, null, syntax.Span), syntax.Span))
            : Error(SearchErrors.EquationCount(condition.Span, unknowns.Count, sides.Count / 2), syntax.Span);
    }

    private Expr BindOptimization(Identifier name, CallSyntax syntax)
    {
        if (syntax.Arguments is not [ComprehensionSyntax { IsBare: true } search])
        {
            return Error(SearchErrors.NoVariables(syntax, name.Text), syntax.Span);
        }

        var inner = this;
        List<SearchVariable> variables = [];
        foreach (var clause in search.Clauses)
        {
            var variable = inner.BindVariable(clause, name.Text, out inner);
            variables.Add(variable.Filter is { } filter ? variable with { Constraints = ConstraintUnfolder.Unfold(filter) } : variable);
        }

        var objective = RequireQuantity(inner.Bind(search.Item), $"`{name.Text}`");
        if (variables.Find(variable => variable.Symbol.Name == Optimization.ObjectiveName) is { } clash)
        {
            return Error(SearchErrors.NamedObjective(clash.Symbol.Span), syntax.Span);
        }

        return objective.Type.IsError || !AreSound(variables, syntax.Span) ? new ErrorExpr(syntax.Span) : Checked(
            new Optimization(name.Text == "maximize", objective, variables, ResultOf("Optimum", variables, objective, syntax.Span), syntax.Span));
    }

    private SearchVariable BindVariable(ForClauseSyntax syntax, string keyword, out ExpressionBinder inner)
    {
        if (!IsInterval(syntax.Source))
        {
            var clause = BindClause(syntax, out inner);
            return new SearchVariable(clause.Variable, clause.Source, null) { Filter = clause.Filter };
        }

        var (from, to, type) = BindInterval(syntax.Source, keyword);
        inner = WithLocal(syntax.Variable, type, out var local);
        return new SearchVariable(local, from, to) { Filter = syntax.Filter is null ? null : inner.Bind(syntax.Filter, MdlType.Bool, "`where`") };
    }

    private bool AreSound(List<SearchVariable> variables, SourceSpan span)
    {
        if (variables.Count > SearchErrors.MostVariables)
        {
            Error(SearchErrors.TooManyVariables(span, variables.Count), span);
            return false;
        }

        if (variables.GroupBy(variable => variable.Symbol.Name).FirstOrDefault(named => named.Count() > 1)?.ToList() is [var first, var second, ..])
        {
            Error(NameErrors.DefinedTwice(second.Symbol.Span, first.Symbol.Name, first.Symbol.Span), span);
            return false;
        }

        return variables.TrueForAll(variable => !variable.Symbol.Type.IsError);
    }

    private Configuration ResultOf(string kind, List<SearchVariable> variables, Expr? objective, SourceSpan span)
    {
        var members = variables.ConvertAll(variable => new ResultMember(variable.Symbol.Name, variable.Symbol.Type, Display.AskedFor(variable.Source)));
        if (objective is not null)
        {
            members.Add(new ResultMember(Optimization.ObjectiveName, objective.Type.Named, Display.AskedFor(objective)));
        }

        var spans = variables.Select(variable => variable.Symbol.Span).Append(span).ToList();
        return checker.SearchResults.For(kind, members, spans, name => checker.Candidates(scope.Module, name).Any());
    }
}
