using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;

namespace DesignLang.Compiler.Checking;

/// <summary>
/// Finds the members whose constant value is worth a plan of its own. Every choice, text and truth value is;
/// a quantity is only when its branches need different members, or each literal diameter would get its own plan.
/// </summary>
internal static class DecidingMembers
{
    public static void Mark(ElementSymbol element)
    {
        var arguments = element.Members.SelectMany(member => member.Part?.Arguments ?? []).ToList();
        var nodes = element.Equations.SelectMany(equation => new[] { equation.Left, equation.Right })
            .Concat(element.Guards.Select(guard => guard.Condition))
            .Concat(element.Functions.Values.Select(function => function.Declared?.Body).OfType<Expr>())
            .Concat(arguments.Select(argument => argument.Value))
            .SelectMany(Trees.Nodes);
        var conditions = nodes.SelectMany(node => node switch
        {
            Conditional branch when Differ(branch.Condition, [branch.Then, branch.Else]) => [branch.Condition],
            Logical logical when Differ(null, logical.Operands) => [logical],
            _ => Enumerable.Empty<Expr>(),
        });
        var passedOn = element.Members.Select(member => member.Part).OfType<Instantiation>()
            .SelectMany(part => part.Arguments.Where(argument => part.Origin.Configuration.Element.IsDecidedBy(argument.Member)))
            .Select(argument => argument.Value);
        var whens = element.Equations.Select(equation => equation.When)
            .Concat(element.Guards.Where(guard => guard.Kind == ConditionKind.Check).Select(guard => guard.When))
            .OfType<Expr>()
            .SelectMany(condition => condition.Nodes().OfType<MemberAccess>());
        var deciding = conditions.Concat(passedOn).Concat(whens).SelectMany(Reads).ToHashSet();

        // A condition may have a name of its own: `is_thin = t < d / 20`.
        deciding.UnionWith([.. element.Equations.Where(equation => equation.Left.Type == MdlType.Bool).SelectMany(equation => Reads(equation.Right))]);
        deciding.UnionWith(element.Base?.Deciding ?? []);
        element.Deciding.UnionWith(element.Members.Where(member => member.Type is not QuantityType || deciding.Contains(member)));
    }

    private static bool Differ(Expr? condition, IReadOnlyList<Expr> branches)
    {
        var always = condition is null ? [] : Reads(condition);
        var first = Reads(branches[0]).Union(always).ToHashSet();
        return branches.Skip(1).Any(branch => !first.SetEquals(Reads(branch).Union(always)));
    }

    // A call of the element's own function counts as reading something that the other branch does not.
    private static HashSet<Symbol> Reads(Expr expr) =>
        [.. expr.Nodes().Select(node => node switch
        {
            MemberAccess access => access.Member,
            FunctionCall { Receiver: not null } call => (Symbol)call.Function.Symbol,
            _ => null,
        }).OfType<Symbol>()];
}
