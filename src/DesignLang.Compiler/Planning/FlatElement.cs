using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;

namespace DesignLang.Compiler.Planning;

/// <summary>
/// An element and those nested in it as one set of equations, for one configuration:
/// overridden defaults and ruled-out branches are gone.
/// </summary>
internal sealed class FlatElement
{
    private readonly Dictionary<Variable, object> constantValues = [];
    private readonly Dictionary<Tuple<PlanFrame, Function>, Reads> functionReads = [];
    private readonly List<Written> written = [];
    private readonly Constants constants;

    public FlatElement(Configuration configuration)
    {
        constants = new Constants(expr => expr is VariableRef read ? constantValues.GetValueOrDefault(read.Variable) : null);
        Root = AddFrame(configuration, null, null);
        foreach (var (member, value) in configuration.Constants)
        {
            constantValues[Root.VariableOf(member)!] = value;
        }

        foreach (var member in configuration.Given)
        {
            Root.VariableOf(member)!.IsGiven = true;
        }

        Frames.ForEach(AddEquations);
        FindConstants();
        foreach (var equation in written.Where(equation => Settle(equation.When)))
        {
            var (left, right) = (Fold(equation.Left), Fold(equation.Right));

            // `x = if given(p) then ... else x` holds only sometimes, as if it stood in a `when`.
            if (left is not VariableRef subject || subject.Variable != (right as VariableRef)?.Variable)
            {
                Equations.Add(new FlatEquation(left, right, ReadsOf(left, right), equation.Source, equation.DefaultFor) { Frame = equation.Frame });
            }
        }

        Frames.ForEach(AddGuards);
    }

    public PlanFrame Root { get; }

    /// <summary>Each after the one that holds it.</summary>
    public List<PlanFrame> Frames { get; } = [];

    public List<Variable> Variables { get; } = [];

    public List<FlatEquation> Equations { get; } = [];

    public List<FlatGuard> Guards { get; } = [];

    /// <summary>The condition of a <c>when</c> round an equation or a check that the constants do not settle, if there is one.</summary>
    public Expr? Unsettled { get; private set; }

    /// <summary>An expression of a frame's element, in terms of variables and without its ruled-out branches.</summary>
    public Expr Lower(Expr expr, PlanFrame frame) => Fold(Resolve(expr, frame));

    public Reads ReadsOf(params ReadOnlySpan<Expr> exprs)
    {
        List<Variable> needed = [], optional = [];
        foreach (var expr in exprs)
        {
            Visit(expr);
        }

        return new Reads([.. needed.Distinct()], [.. optional.Distinct().Except(needed)]);

        Expr Visit(Expr node)
        {
            switch (node)
            {
                case VariableRef read:
                    needed.Add(read.Variable);
                    break;
                case HasTest { Operand: VariableRef read }:
                    optional.Add(read.Variable);
                    break;
                case FrameRef whole:
                    optional.AddRange(Variables.Where(variable => variable.Name.StartsWith(whole.Frame.Prefix, StringComparison.Ordinal)));
                    break;
                case FunctionCall { Receiver: FrameRef receiver } call:
                    var inside = ReadsOf(receiver.Frame, call.Function);
                    needed.AddRange(inside.Needed);
                    optional.AddRange(inside.Optional);
                    (call with { Receiver = null }).Map(Visit);
                    break;
                default:
                    node.Map(Visit);
                    break;
            }

            return node;
        }
    }

    private static Expr Resolve(Expr expr, PlanFrame frame) => expr.Map(child => Resolve(child, frame)) switch
    {
        SelfRef self => new FrameRef(frame, self.Span),
        MemberAccess { Target: FrameRef owner } access => owner.Frame.Variables[access.Member.Slot] is { } variable
            ? new VariableRef(variable, access.Span)
            : new FrameRef(owner.Frame.Parts[access.Member], access.Span),
        GivenTest { Instance: FrameRef owner } test => new BoolLiteral(
            test.IsSought ? owner.Frame.Configuration.Released.Contains(test.Member) : owner.Frame.Configuration.Names(test.Member), test.Span),
        var other => other,
    };

    private Reads ReadsOf(PlanFrame frame, Function function)
    {
        var key = Tuple.Create(frame, function);
        if (functionReads.TryGetValue(key, out var reads))
        {
            return reads;
        }

        // A function is compiled once with all its branches, so it still reads the constants that rule them out.
        var body = Resolve(function.Body!, frame);
        var open = ReadsOf(Fold(body));
        var settled = ReadsOf(body).Needed.Where(constantValues.ContainsKey);
        return functionReads[key] = new Reads([.. open.Needed.Union(settled)], [.. open.Optional.Except(settled)]);
    }

    private PlanFrame AddFrame(Configuration configuration, PlanFrame? parent, MemberSymbol? holder)
    {
        var frame = new PlanFrame(configuration, parent, holder);
        Frames.Add(frame);
        foreach (var member in configuration.Element.Members)
        {
            if (member.Part is not null)
            {
                frame.Parts[member] = AddFrame(configuration.OfPart(member), frame, member);
                frame.Variables.Add(null);
            }
            else
            {
                Variables.Add(new Variable(Variables.Count, frame, member));
                frame.Variables.Add(Variables[^1]);
            }
        }

        return frame;
    }

    private void AddEquations(PlanFrame frame)
    {
        foreach (var (member, value) in frame.Member?.Part!.Arguments ?? [])
        {
            var left = new VariableRef(frame.VariableOf(member)!, member.Span);
            var source = new Equation(left, value, null, Remarks.None, value.Span);
            written.Add(new Written(source, frame.Parent!, left, Resolve(value, frame.Parent!), null, null));
        }

        foreach (var equation in frame.Configuration.Element.Equations)
        {
            if (equation.DefaultFor is null || !frame.Configuration.Names(equation.DefaultFor))
            {
                var defaultFor = equation.DefaultFor is null ? null : frame.Variables[equation.DefaultFor.Slot];
                var when = equation.When is null ? null : Resolve(equation.When, frame);
                written.Add(new Written(equation, frame, Resolve(equation.Left, frame), Resolve(equation.Right, frame), defaultFor, when));
            }
        }
    }

    private void AddGuards(PlanFrame frame)
    {
        foreach (var guard in frame.Configuration.Element.Guards)
        {
            var when = guard.When is null ? null : Resolve(guard.When, frame);
            var applies = guard.Kind == ConditionKind.Check ? Settle(when) : Applies(when);
            if (applies == false)
            {
                continue;
            }

            var condition = Lower(guard.Condition, frame);
            if (applies is null)
            {
                condition = Fold(new Logical(false, [new Not(when!, when!.Span), condition], condition.Span));
            }

            Guards.Add(new FlatGuard(guard, condition, Gist(Resolve(guard.Condition, frame)), ReadsOf(condition), frame));
        }

        foreach (var variable in frame.Variables)
        {
            if (variable?.Member.Bounds is { } bounds)
            {
                variable.Bounds = bounds with
                {
                    Lower = bounds.Lower is null ? null : Lower(bounds.Lower, frame),
                    Upper = bounds.Upper is null ? null : Lower(bounds.Upper, frame),
                };
            }
        }
    }

    // A constant default, or a constant passed to a nested instance, rules out branches as a constant given does.
    private void FindConstants()
    {
        var candidates = written.FindAll(equation => equation.Left is VariableRef { Variable: { IsGiven: false } variable } && Decides(variable));
        while (candidates.RemoveAll(TakeConstant) > 0)
        {
        }

        static bool Decides(Variable variable) => variable.Frame.Configuration.Element.IsDecidedBy(variable.Member);

        bool TakeConstant(Written equation) => Applies(equation.When) == true
            && constants.Fold(equation.Right) is { } value
            && constantValues.TryAdd(((VariableRef)equation.Left).Variable, value);
    }

    /// <summary>Null when only a run can tell.</summary>
    private bool? Applies(Expr? when) => when is null ? true : constants.Fold(when) as bool?;

    private bool Settle(Expr? when)
    {
        Unsettled ??= Applies(when) is null ? when : null;
        return Applies(when) == true;
    }

    private Expr Fold(Expr expr) =>
        BranchTaken(expr) is { } branch ? Fold(branch)
        : expr is Logical && constants.Fold(expr) is bool value ? new BoolLiteral(value, expr.Span)
        : WithoutSettledTests(expr.Map(Fold));

    // A `given(x)` has become a literal, and `false or y` is just `y`.
    private static Expr WithoutSettledTests(Expr expr) => expr switch
    {
        Not { Operand: BoolLiteral settled } => new BoolLiteral(!settled.Value, expr.Span),
        Logical logical when logical.Operands.Where(operand => operand is not BoolLiteral).ToList() is [var first, ..] open =>
            open.Count == 1 ? first : logical with { Operands = open },
        _ => expr,
    };

    private Expr Gist(Expr condition) =>
        (BranchTaken(condition) ?? ((condition as Logical)?.Operands.Where(operand => Constants.OfScript.Fold(operand) is null).ToList() is [var only] ? only : null)) is { } inner
            ? Gist(inner)
            : condition;

    private Expr? BranchTaken(Expr expr) => expr switch
    {
        Conditional branch when constants.Fold(branch.Condition) is bool condition => condition ? branch.Then : branch.Else,
        Match match when constants.Fold(match.Subject) is string option => match.ValueFor(option),
        _ => null,
    };

    /// <summary>An equation in terms of variables, before its branches are ruled out.</summary>
    private sealed record Written(Equation Source, PlanFrame Frame, Expr Left, Expr Right, Variable? DefaultFor, Expr? When);
}
