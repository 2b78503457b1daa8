using DesignLang.Compiler.Semantics;

namespace DesignLang.Compiler.Planning;

/// <summary>Reads the coefficients off equations that are linear in a set of unknowns.</summary>
internal sealed class Linearizer(FlatElement flat, IReadOnlyList<Variable> unknowns)
{
    private readonly Dictionary<Variable, int> columns = unknowns.Select((unknown, i) => (unknown, i)).ToDictionary();

    /// <summary>Null when one of the equations is not linear.</summary>
    public LinearStep? Solve(IReadOnlyList<FlatEquation> equations)
    {
        List<LinearTerm> terms = [];
        for (var row = 0; row < equations.Count; row++)
        {
            if (Terms(equations[row]) is not { } found)
            {
                return null;
            }

            terms.AddRange(found.Select(term => new LinearTerm(row, term.Column, term.Column == unknowns.Count ? Negate(term.Value) : term.Value)));
        }

        return new LinearStep(equations, unknowns, terms);
    }

    public bool IsLinear(FlatEquation equation) => Terms(equation) is not null;

    private static Expr Negate(Expr value) => value is Negation negation ? negation.Operand : new Negation(value, MdlType.Number, value.Span);

    private static List<Term>? Scale(List<Term>? terms, Func<Expr, Expr> scale) => terms?.ConvertAll(term => term with { Value = scale(term.Value) });

    private List<Term>? Terms(FlatEquation equation) =>
        equation.Left.Type is QuantityType ? Terms(new Sum([new Operand(equation.Left), new Operand(equation.Right, IsInverse: true)], MdlType.Number, equation.Left.Span)) : null;

    private bool Varies(Expr expr) => flat.ReadsOf(expr).All.Any(columns.ContainsKey);

    private List<Term>? Terms(Expr expr)
    {
        switch (expr)
        {
            case var _ when !Varies(expr):
                return [new Term(unknowns.Count, expr)];
            case VariableRef { Variable.IsQuantity: true } read:
                return [new Term(columns[read.Variable], NumberLiteral.Plain(1, expr.Span))];
            case Conversion conversion:
                return Terms(conversion.Operand);
            case Negation negation:
                return Scale(Terms(negation.Operand), Negate);
            case Sum sum:
                var parts = sum.Terms.Select(term => term.IsInverse ? Scale(Terms(term.Value), Negate) : Terms(term.Value)).ToList();
                return parts.Contains(null) ? null : [.. parts.SelectMany(part => part!)];
            case Product product when product.Factors.Where(factor => Varies(factor.Value)).ToList() is [{ IsInverse: false } varying]:
                return Scale(Terms(varying.Value), value => product with
                {
                    Factors = [.. product.Factors.Select(factor => ReferenceEquals(factor, varying) ? new Operand(value) : factor)],
                });
            default:
                return null;
        }
    }

    private sealed record Term(int Column, Expr Value);
}
