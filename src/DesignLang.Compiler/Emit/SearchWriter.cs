using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Optimizing;

namespace DesignLang.Compiler.Emit;

/// <summary>Writes one search for several variables: a call of its solver, with a lambda that computes one point.</summary>
internal sealed class SearchWriter(ProgramWriter program, NameScope names, ExpressionWriter expressions)
{
    private const string GiveUp = "return 0.0;";
    private const string Services = "global::System.Runtime.CompilerServices";
    private const string OptimizedAtOnce = $"[{Services}.MethodImpl({Services}.MethodImplOptions.AggressiveOptimization)]";

    private readonly List<string> constraints = [];
    private readonly Lazy<string> trial = new(() => names.Fresh("trial"));

    private string Trial => trial.Value;

    public string Write(JointSearch search) => search is SystemSearch system ? Solve(system) : Optimize((Optimization)search);

    private static string Join(IEnumerable<string> items) => string.Join(", ", items);

    private static bool ReadsLocal(Expr expr, Predicate<LocalSymbol> isMeant) => expr.Nodes().Exists(node => node is LocalRef read && isMeant(read.Symbol));

    private static bool IsMeasurable(Comparison comparison) =>
        comparison.Operands[0].Type is QuantityType && !comparison.Operators.Contains(Operator.NotEqual);

    private static Relation RelationOf(Operator op, bool isTurned) => op switch
    {
        Operator.Less => isTurned ? Relation.Greater : Relation.Less,
        Operator.LessOrEqual => isTurned ? Relation.GreaterOrEqual : Relation.LessOrEqual,
        Operator.Greater => isTurned ? Relation.Less : Relation.Greater,
        Operator.GreaterOrEqual => isTurned ? Relation.LessOrEqual : Relation.GreaterOrEqual,
        _ => Relation.Equal,
    };

    private string Result(JointSearch search)
    {
        var plan = program.Plans[search.Result];
        var typedIn = search.Result.Element.Members.Zip(search.Variables)
            .Where(pair => pair.Second.ShownIn is not null)
            .ToDictionary(pair => pair.First, pair => pair.Second.ShownIn!);
        return $"new Instance({program.Index(program.Info.Frame(plan, plan.Flat.Root, typedIn))}, {program.Site(search.Span)})";
    }

    private string Solve(SystemSearch search)
    {
        var described = search.Variables.Zip(search.Equations, (unknown, equation) => program.Info.Unknown(
            unknown.Symbol.Name, InfoBuilder.QuantityOf(unknown.Symbol.Type, unknown.ShownIn), equation.Left, equation.Right, search.Span));
        var ends = search.Variables.SelectMany(unknown => unknown.Domain).Select(expressions.Write);
        var guesses = names.Fresh("guesses");
        var unknowns = search.Variables.Select((unknown, i) => $"var {expressions.Local(unknown.Symbol)} = {guesses}[{i}]; ");
        var sides = search.Equations.Select(equation => $"new Sides({expressions.Write(equation.Left)}, {expressions.Write(equation.Right)})");
        return $"SystemSolver.Solve({Result(search)}, [{Join(described.Select(program.Index))}], [{Join(ends)}], "
            + $"{guesses} => {{ {string.Concat(unknowns)}return [{Join(sides)}]; }})";
    }

    private string Optimize(Optimization search)
    {
        List<string> domains = [], lines = [];
        foreach (var (index, variable) in search.Variables.Index())
        {
            var varies = variable.Domain.Any(end => ReadsLocal(end, read => search.Variables.Any(other => other.Symbol == read)));
            var (name, type) = (expressions.Local(variable.Symbol), CSharp.Type(variable.Symbol.Type));
            var source = Join(variable.Domain.Select(expressions.Write));
            var (domain, line) = (varies, isList: variable.To is null) switch
            {
                (false, false) => ($"Domain.Between({source})", $"var {name} = {Trial}.Number({index});"),
                (false, true) => ($"Domain.Among({source})", $"var {name} = {Trial}.Item<{type}>({index});"),
                (true, false) => ("Domain.VaryingRange", $"if (!{Trial}.Between({index}, {source}, out var {name})) {GiveUp}"),
                (true, true) => ("Domain.VaryingList", $"if (!{Trial}.Among<{type}>({index}, {source}, out var {name})) {GiveUp}"),
            };
            domains.Add(domain);
            lines.Add(line);
            lines.AddRange(variable.Constraints is null ? [] : Require(variable.Constraints));
        }

        lines.Add($"return {expressions.Write(search.Objective)};");

        // Items alone may be tried by the million, and .NET would take a fifth of a second to notice that the code is hot.
        var parameter = search.Variables.All(variable => variable.To is null) ? $"{OptimizedAtOnce} ({Trial})" : Trial;
        return $"Optimizer.{(search.IsMaximum ? "Maximize" : "Minimize")}({Result(search)}, [{Join(domains)}], [{Join(constraints)}], "
            + $"{parameter} => {Block(lines)})";
    }

    private static string Block(IEnumerable<string> lines) => $"{{ {string.Join(' ', lines)} }}";

    /// <summary>The statements that report a condition to the trial, comparison by comparison.</summary>
    private List<string> Require(Expr condition) => condition switch
    {
        BoolLiteral { Value: true } => [],
        Logical { IsAnd: true } all => [.. all.Operands.SelectMany(Require)],
        Comparison comparison when IsMeasurable(comparison) => Links(comparison).ConvertAll(gap => $"{Trial}.Require({gap});"),
        Binding binding => Computing(expressions.Local(binding.Symbol), binding.Value, _ => Block(Require(binding.Body))),
        Conditional branch => Computing(names.Fresh("test"), branch.Condition, test =>
            $"{{ if ({test}) {Block(Require(branch.Then))} else {Block(Require(branch.Else))} }}"),
        BuiltinCall { Builtin.Name: "all", Arguments: [Comprehension each] } => RequireOfEach(each, 0),
        _ => [$"{Trial}.Require({Measure(condition)});"],
    };

    private List<string> RequireOfEach(Comprehension each, int depth)
    {
        if (depth == each.Clauses.Count)
        {
            return Require(each.Item);
        }

        var (variable, source, filter) = each.Clauses[depth];
        return Computing(names.Fresh("items"), source, items => $"foreach (var {expressions.Local(variable)} in {items}) " + Block(filter is null
            ? RequireOfEach(each, depth + 1)
            : Computing(names.Fresh("test"), filter, test => $"if ({test}) {Block(RequireOfEach(each, depth + 1))}")));
    }

    /// <summary>Names a value, and goes on to a statement that reads it unless it cannot be computed.</summary>
    private List<string> Computing(string name, Expr value, Func<string, string> statement) =>
        [$"{CSharp.Type(value.Type)} {name} = {expressions.Write(value)};", $"if ({Trial}.IsComputed({Describe(value)})) {statement(name)}"];

    private string Measure(Expr condition) => condition switch
    {
        Logical logical => logical.Operands.Select(Measure).Aggregate((a, b) => $"Gap.{(logical.IsAnd ? "Both" : "Either")}({a}, {b})"),
        Comparison comparison when IsMeasurable(comparison) => Links(comparison).Aggregate((a, b) => $"Gap.Both({a}, {b})"),
        _ => $"{Trial}.Test({Describe(condition)}, {expressions.Write(condition)})",
    };

    // The limit is the right side, unless only the left is free of variables.
    private List<string> Links(Comparison chain)
    {
        List<string> gaps = [];
        var before = expressions.Write(chain.Operands[0]);
        foreach (var (i, op) in chain.Operators.Index())
        {
            var (left, right) = (chain.Operands[i], chain.Operands[i + 1]);
            var held = i + 1 < chain.Operators.Count ? names.Fresh("middle") : "";
            var after = held == "" ? expressions.Write(right) : $"Hold({expressions.Write(right)}, out var {held})";
            var isTurned = !ReadsLocal(left, _ => true) && ReadsLocal(right, _ => true);
            var text = $"{left.Span.Excerpt()} {op.Spelling()} {right.Span.Excerpt()}";
            var constraint = isTurned ? Describe(text, right, left) : Describe(text, left, right);
            var (value, limit) = isTurned ? (after, before) : (before, after);
            gaps.Add($"{Trial}.Compare({constraint}, {value}, Relation.{RelationOf(op, isTurned)}, {limit})");
            before = held;
        }

        return gaps;
    }

    private int Describe(Expr whole) => Describe(whole.Span.Excerpt(), whole, whole);

    private int Describe(string text, Expr value, Expr limit)
    {
        var shape = InfoBuilder.QuantityOf(value.Type, Display.ThroughNames(limit) ?? Display.AskedFor(value));
        constraints.Add(program.Index(program.Info.Unknown(text, shape, value, limit, value.Span)));
        return constraints.Count - 1;
    }
}
