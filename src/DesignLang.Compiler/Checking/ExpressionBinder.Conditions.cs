using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;

namespace DesignLang.Compiler.Checking;

/// <summary>Comparisons, logic, <c>if</c> and <c>match</c>.</summary>
internal sealed partial class ExpressionBinder
{
    private Expr BindComparison(ChainSyntax syntax)
    {
        List<Expr> operands = [Bind(syntax.First)];
        operands.AddRange([.. syntax.Links.Select(link => Bind(link.Operand, operands[0].Type as ChoiceType))]);
        operands = Unify(operands, "compare {0} with {1}", out var type);
        var operators = syntax.Links.Select(link => link.Operator).ToList();
        var isOrdered = operators.Exists(op => op is not (Operator.Equal or Operator.NotEqual));
        return type is not QuantityType && !type.IsError && (isOrdered || type is ListType or InstanceType)
            ? Error(TypeErrors.NotComparable(syntax.Span, type, isOrdered), syntax.Span)
            : Checked(new Comparison(operands, operators, syntax.Span));
    }

    private Expr BindLogical(ChainSyntax syntax)
    {
        var isAnd = syntax.Links[0].Operator == Operator.And;
        var binder = this;
        List<Expr> operands = [];
        foreach (var operand in syntax.Links.Select(link => link.Operand).Prepend(syntax.First))
        {
            operands.Add(binder.Bind(operand, MdlType.Bool, isAnd ? "`and`" : "`or`"));
            binder = binder.RuledOutIf(Constants.OfScript.Fold(operands[^1]) is bool value && value != isAnd);
        }

        return Checked(new Logical(isAnd, operands, syntax.Span));
    }

    private ExpressionBinder RuledOutIf(bool isRuledOut) => isRuledOut ? new ExpressionBinder(checker, scope with { MayBeLeftOut = true }) : this;

    /// <summary>Where a row is wanted, each branch may be a key or a row of its own table.</summary>
    private Expr BindBranch(ExpressionSyntax syntax, MdlType? hint) =>
        Bind(syntax, hint) is var branch && hint is RowType && !branch.Type.IsError ? TryCoerce(branch, hint) ?? branch : branch;

    private Expr BindIf(IfSyntax syntax, MdlType? hint)
    {
        var condition = Bind(syntax.Condition, MdlType.Bool, "an `if`");
        var known = Constants.OfScript.Fold(condition) as bool?;
        var then = RuledOutIf(known == false).BindBranch(syntax.Then, hint);
        var otherwise = RuledOutIf(known == true).BindBranch(syntax.Else, hint ?? then.Type as ChoiceType);
        var branches = Unify([then, otherwise], "have {0} in one branch and {1} in the other", out var type);
        return Checked(new Conditional(condition, branches[0], branches[1], type, syntax.Span));
    }

    private Expr BindMatch(MatchSyntax syntax, MdlType? hint)
    {
        var subject = Bind(syntax.Subject);
        var known = Constants.OfScript.Fold(subject) as string;
        var taken = syntax.Arms.FirstOrDefault(arm => arm.Option?.Text == known) ?? syntax.Arms.FirstOrDefault(arm => arm.Option is null);
        var values = syntax.Arms.Select(arm => RuledOutIf(known is not null && !ReferenceEquals(arm, taken)).BindBranch(arm.Value, hint ?? ChoiceOfOption(arm.Value))).ToList();
        values = Unify(values, "have {0} in one arm and {1} in another", out var type);
        if (subject.Type is not ChoiceType { Choice: var choice })
        {
            return subject.Type.IsError ? subject : Error(TypeErrors.Mismatch(subject, "a choice", "`match`", "use `if` for anything else"), syntax.Span);
        }

        var arms = syntax.Arms.Select((arm, i) => new MatchArm(arm.Option?.Text, values[i])).OrderBy(arm => arm.Option is null);
        return CoversEveryOption(syntax, choice) ? Checked(new Match(subject, [.. arms], type, syntax.Span)) : new ErrorExpr(syntax.Span);
    }

    private bool CoversEveryOption(MatchSyntax syntax, ChoiceSymbol choice)
    {
        var before = checker.Diagnostics.Count;
        Dictionary<string, MatchArmSyntax> seen = [];
        foreach (var arm in syntax.Arms)
        {
            var option = arm.Option?.Text ?? "else";
            if (arm.Option is not null && !choice.Options.Contains(option))
            {
                Error(NameErrors.UnknownOption(arm.Option, choice), arm.Span);
            }
            else if (!seen.TryAdd(option, arm))
            {
                Error(NameErrors.DefinedTwice(arm.Span, option, seen[option].Span), arm.Span);
            }
        }

        var missing = choice.Options.Where(option => !seen.ContainsKey(option)).ToList();
        if (checker.Diagnostics.Count == before && (syntax.Arms.Count == 0 || (missing.Count > 0 && !seen.ContainsKey("else"))))
        {
            Error(TypeErrors.MissingOptions(syntax.Span, missing), syntax.Span);
        }

        return checker.Diagnostics.Count == before;
    }
}
