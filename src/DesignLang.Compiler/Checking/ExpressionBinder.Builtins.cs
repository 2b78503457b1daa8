using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

/// <summary>The types of the built-in functions.</summary>
internal sealed partial class ExpressionBinder
{
    private Expr BindBuiltin(Builtin builtin, Identifier name, CallSyntax syntax)
    {
        var subject = $"`{name.Text}`";
        var (least, most) = Builtins.Arity(builtin);
        if (syntax.Arguments.Count < least || syntax.Arguments.Count > most)
        {
            return Abandon(syntax, TypeErrors.ArgumentCount(syntax, subject, least, most));
        }

        if (builtin is Builtin.Given or Builtin.Sought or Builtin.Has)
        {
            return BindTest(builtin, syntax);
        }

        var arguments = syntax.Arguments.Select(argument => Bind(argument)).ToList();
        var type = arguments.Exists(argument => argument.Type.IsError) ? MdlType.Error : TypeOfCall(builtin, arguments, subject);
        return Checked(new BuiltinCall(builtin, arguments, type, syntax.Span));
    }

    /// <summary>Replaces each argument that does not fit by an error.</summary>
    private MdlType TypeOfCall(Builtin builtin, List<Expr> arguments, string subject)
    {
        var first = arguments[0];
        switch (builtin)
        {
            case Builtin.Sqrt or Builtin.Cbrt:
                first = arguments[0] = RequireAmount(first, subject);
                return first.Type.IsError ? first.Type : ProductType(first.Span, () => DimensionOf(first).Pow(new Rational(1, builtin == Builtin.Sqrt ? 2 : 3)));
            case Builtin.Abs or Builtin.Sign:
                first = arguments[0] = RequireAmount(first, subject);
                return builtin == Builtin.Abs ? first.Type : MdlType.Number;
            case Builtin.Min or Builtin.Max when arguments.Count == 1:
                return ItemType(first, subject);
            case Builtin.Min or Builtin.Max:
                return Alike(arguments, subject, RequireQuantity);
            case Builtin.Hypot or Builtin.Atan2:
                return Alike(arguments, subject, RequireAmount) is var type && builtin == Builtin.Hypot ? type : MdlType.Angle;
            case Builtin.Round or Builtin.Floor or Builtin.Ceil when arguments.Count == 2:
                return Alike(arguments, subject, RequireAmount);
            case Builtin.Round or Builtin.Floor or Builtin.Ceil when first.Type is QuantityType { Dimension.IsNone: false }:
                return Error(TypeErrors.MissingRoundingStep(first, subject), first.Span).Type;
            case Builtin.Sin or Builtin.Cos or Builtin.Tan:
                arguments[0] = first.Type is QuantityType { Dimension.IsNone: true } ? RequireAngleUnit(first) : Coerce(first, MdlType.Angle, subject);
                return MdlType.Number;
            case Builtin.Sum:
                return RequireAmount(new Adaptation(first, ItemType(first, subject)), subject).Type;
            case Builtin.Product:
                arguments[0] = Coerce(first, new ListType(MdlType.Number), subject);
                return MdlType.Number;
            case Builtin.Count:
                return first.Type is ListType ? MdlType.Number : Error(TypeErrors.Mismatch(first, "a list", subject, null), first.Span).Type;
            case Builtin.Interpolate:
                arguments[2] = Coerce(arguments[2], ItemType(first, subject), "the value to look up");
                return ItemType(arguments[1], subject);
            case Builtin.Fail:
                arguments[0] = Coerce(first, MdlType.Text, subject);
                return MdlType.Never;
            default:
                arguments[0] = Coerce(first, MdlType.Number, subject);
                return builtin is Builtin.Asin or Builtin.Acos or Builtin.Atan ? MdlType.Angle : MdlType.Number;
        }
    }

    private MdlType ItemType(Expr list, string subject) => list.Type switch
    {
        ListType { Item: QuantityType item } => item.Named,
        ListType { Item: var item } when item == MdlType.Never => MdlType.Number,
        _ => Error(TypeErrors.Mismatch(list, "a list of quantities", subject, null), list.Span).Type,
    };

    private MdlType Alike(List<Expr> arguments, string subject, Func<Expr, string, Expr> require)
    {
        var unified = Unify(arguments.ConvertAll(argument => require(argument, subject)), $"take {subject} of {{0}} and {{1}}", out var type);
        arguments.Clear();
        arguments.AddRange(unified);
        return type;
    }

    private Expr BindTest(Builtin builtin, CallSyntax syntax) => (builtin, RuledOutIf(true).BindTested(builtin, syntax.Arguments[0])) switch
    {
        (_, { Type.IsError: true } and not MemberAccess) => new ErrorExpr(syntax.Span),
        (not Builtin.Has, MemberAccess access) => new GivenTest(access.Target, access.Member, builtin == Builtin.Sought, syntax.Span),
        (Builtin.Has, var operand and (MemberAccess or CellAccess { Column: >= 0 })) => new HasTest(operand, syntax.Span),
        (not Builtin.Has, _) => Error(TypeErrors.WrongForm(syntax.Span, $"`{syntax.Callee.Span.Text}` takes a member of an element", "use it inside an element"), syntax.Span),
        _ => Error(TypeErrors.WrongForm(syntax.Span, "`has` takes a cell of a row or a member of an instance", "write `has(row.C0)` or `has(spring.mass)`"), syntax.Span),
    };

    // `given(x)` needs no type for x, so the equation that gives x its type may ask it.
    private Expr BindTested(Builtin builtin, ExpressionSyntax syntax)
    {
        if (builtin == Builtin.Has || syntax is not NameSyntax { Name: var name } || scope.Element?.MembersByName.GetValueOrDefault(name.Text) is not { } member)
        {
            return Bind(syntax);
        }

        checker.Refer(name.Span, member);
        return new MemberAccess(new SelfRef(member.Owner, name.Span), member, name.Span);
    }
}
