using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

/// <summary>Instances: <c>Element { ... }</c> and <c>with</c>.</summary>
internal sealed partial class ExpressionBinder
{
    /// <summary>Null when there is none that can be used, for a reason that has been reported.</summary>
    public ElementSymbol? FindElement(Identifier name)
    {
        var symbol = Find(name, candidate => candidate is ElementSymbol);
        if (symbol is null && !scope.Module.HasLostImport)
        {
            var elements = scope.Module.Visible.SelectMany(module => module.Names.Keys).Concat(checker.Library.PublicNames);
            var isInstance = TypeSoFar(FindVariable(name.Text)) is InstanceType;
            var help = isInstance ? $"to change an instance, write `{name.Text} with {{ ... }}`" : null;
            Error(NameErrors.Unknown(name, "element", isInstance ? null : Spelling.Suggest(name.Text, elements), help), name.Span);
        }

        return symbol is ElementSymbol element && Use(element, name.Span) ? element : null;
    }

    private Expr BindInstance(InstanceSyntax syntax) => FindElement(syntax.Element) is { } element
        ? Instantiate(element, syntax.Givens, null, null, syntax.Span)
        : Abandon(syntax.Givens, syntax.Span);

    private Expr BindWith(WithSyntax syntax)
    {
        var target = Bind(syntax.Target);
        if (target is MemberAccess { Target: SelfRef, Member.Part: { } part })
        {
            // The givens of a nested instance are equations, so they are written out again.
            var changed = Instantiate(part.Origin.Configuration.Element, syntax.Givens, part.Origin, null, syntax.Span);
            return changed is not Instantiation copy ? changed : copy with
            {
                Arguments = [.. part.Arguments.Where(old => syntax.Givens.All(given => given.DottedName != old.Member.Name)), .. copy.Arguments],
            };
        }

        if (target.Type is InstanceType { Origin: { } origin } type)
        {
            return Instantiate(type.Element, syntax.Givens, origin, target, syntax.Span);
        }

        if (!target.Type.IsError)
        {
            Error(target.Type is InstanceType ? ElementErrors.UnknownOrigin(target.Span) : TypeErrors.Mismatch(target, "an instance", "`with`", null), syntax.Span);
        }

        return Abandon(syntax.Givens, syntax.Span);
    }

    private ErrorExpr Abandon(IEnumerable<GivenSyntax> givens, SourceSpan span)
    {
        foreach (var value in givens.Select(given => given.Value).OfType<ExpressionSyntax>())
        {
            Bind(value, MdlType.Error);
        }

        return new ErrorExpr(span);
    }

    private Expr Instantiate(ElementSymbol element, IReadOnlyList<GivenSyntax> givens, Origin? earlier, Expr? basis, SourceSpan span)
    {
        HashSet<MemberSymbol> given = [.. earlier?.Configuration.Given ?? Enumerable.Empty<MemberSymbol>()];
        HashSet<MemberSymbol> released = [.. earlier?.Configuration.Released ?? Enumerable.Empty<MemberSymbol>()];
        var constants = earlier?.Configuration.Constants.ToDictionary() ?? [];
        var typedIn = earlier?.TypedIn.ToDictionary() ?? new Dictionary<MemberSymbol, Unit>();
        var inBraces = new ExpressionBinder(checker, scope with { Siblings = givens.Select(each => each.Member.Text).ToHashSet() });
        var (named, arguments, isSound) = (new Dictionary<string, GivenSyntax>(), new List<Argument>(), true);
        foreach (var syntax in givens)
        {
            if (FindGivenMember(element, syntax, named) is not { } member)
            {
                isSound = false;
                Abandon([syntax], span);
                continue;
            }

            constants.Remove(member);
            typedIn.Remove(member);
            (syntax.Value is null ? given : released).Remove(member);
            (syntax.Value is null ? released : given).Add(member);
            if (syntax.Value is not null)
            {
                var value = inBraces.Bind(syntax.Value, member.Type, $"`{member.Name}`");
                arguments.Add(new Argument(member, value));
                if (element.IsDecidedBy(member) && Constants.OfScript.Fold(value) is { } constant)
                {
                    constants[member] = constant;
                }

                if (value is not (MemberAccess or FunctionCall) && Display.UnitOf(value) is { } unit)
                {
                    typedIn[member] = unit;
                }
            }
        }

        Warn(Slips.InBraces(arguments.ConvertAll(argument => (argument.Member.Name, argument.Value))));
        var origin = new Origin(checker.ConfigurationsOf(element).For(element, given, released, constants), typedIn);
        var instance = isSound ? Checked(new Instantiation(origin, arguments, basis, span)) : new ErrorExpr(span);
        if (instance is Instantiation sound)
        {
            checker.Obligations.Instances.Add(sound);
        }

        return instance;
    }

    private MemberSymbol? FindGivenMember(ElementSymbol element, GivenSyntax syntax, Dictionary<string, GivenSyntax> named, int depth = 0)
    {
        var isLast = depth == syntax.Path.Count;
        var name = isLast ? syntax.Member : syntax.Path[depth];
        var member = element.MembersByName.GetValueOrDefault(name.Text);
        var error = member is null ? NameErrors.UnknownMember(name, element, "member", element.MembersByName.Keys)
            : !isLast ? member.Part is null ? ElementErrors.NoNestedInstance(name, element) : null
            : !named.TryAdd(syntax.DottedName, syntax) ? NameErrors.DefinedTwice(name.Span, syntax.DottedName, named[syntax.DottedName].Span)
            : member.Part is not null ? ElementErrors.PartGiven(name.Span, member)
            : syntax.Value is null && member.Type is not QuantityType && !member.Type.IsError ? ElementErrors.NotAnUnknown(syntax.Span, member)
            : null;
        if (error is null)
        {
            checker.Refer(name.Span, member!);
            return isLast ? member
                : FindGivenMember(member!.Part!.Origin.Configuration.Element, syntax, named, depth + 1) is { } inner ? member.Reach(inner)
                : null;
        }

        if (member is not null || !element.IsBroken)
        {
            Error(error, name.Span);
        }

        return null;
    }
}
