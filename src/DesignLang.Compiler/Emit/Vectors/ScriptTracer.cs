using DesignLang.Compiler.Semantics;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Model;

namespace DesignLang.Compiler.Emit.Vectors;

/// <summary>An input that differs from point to point. Its place in the list is its column.</summary>
/// <param name="Sample">Its value in the witness, if what is chosen there is to be assumed; otherwise NaN.</param>
internal sealed record VariedInput(int Slot, Extent Extent, double Sample);

/// <summary>A script as nodes.</summary>
/// <param name="Ending">The serial of the fault that ends the point, or 0.</param>
/// <param name="Checks">For each check, the mask of the points that fail it.</param>
internal sealed record TracedScript(Graph Graph, Node Ending, int SerialCount, IReadOnlyList<Node> Values, IReadOnlyDictionary<CheckName, Node> Checks);

/// <summary>Traces the statements that vary, and takes the others from one scalar run.</summary>
internal sealed class ScriptTracer
{
    private readonly Compilation compilation;
    private readonly RunResult witness;
    private readonly TraceContext context;
    private readonly ExpressionTracer expressions;

    // A run reports the failures of values before those of other statements.
    private readonly List<Fault> lateFaults = [];

    /// <param name="rootAt">See <see cref="Graph.RootAt"/>.</param>
    public ScriptTracer(Compilation compilation, RunResult witness, Func<Node, double[], double> rootAt)
    {
        (this.compilation, this.witness) = (compilation, witness);
        context = new TraceContext(compilation.Plans, witness);
        expressions = new ExpressionTracer(context);
        Graph.RootAt = rootAt;
    }

    private Graph Graph => context.Graph;

    private FaultLog Log => context.Log;

    /// <summary>It calls the scalar runtime, so it must run inside <see cref="Evaluation.Invoke"/>.</summary>
    /// <param name="shown">Each makes one of the results, from a look-up of the script's values by slot.</param>
    /// <exception cref="UntraceableException">The script has no vector form.</exception>
    public TracedScript Trace(IReadOnlyList<VariedInput> inputs, IEnumerable<Func<TraceContext, Func<int, object?>, object?>> shown)
    {
        if (witness.Errors.Any(error => error.Failure.Kind == FailureKind.Fatal))
        {
            throw new UntraceableException("it runs into a limit");
        }

        var columns = inputs.Select((input, column) => KeyValuePair.Create(input.Slot, Graph.Input(column, input.Extent, input.Sample))).ToDictionary();
        var verdicts = witness.Checks.Where(check => !check.IsExpect).ToLookup(check => (object)check.Entry, ReferenceEqualityComparer.Instance);
        foreach (var (statement, entry) in compilation.Script.Statements.Zip(witness.Info.Entries))
        {
            context.Statement = entry.Site.Location;
            var varies = statement is ValueStatement value ? TraceValue(value, columns) : TraceOther(statement, entry);
            foreach (var check in varies ? [] : verdicts[entry])
            {
                context.AddVerdict(new CheckName(check.Location, check.Wording), Graph.Truth(!check.Passed));
            }

            if (statement is ValueStatement { Symbol.Distribution: { } distribution } && !context.VariesWithinScatter)
            {
                DoubtUnsound(distribution);
            }

            if (statement is ValueStatement { Tolerance: var (lower, upper) } && (context.Varies(lower) || context.Varies(upper)))
            {
                Log.Doubt(Log.Failed(Log.Try(() => DoubtBackwards(expressions.Kept(lower), expressions.Kept(upper)))));
            }
            else if ((!varies || statement is ValueStatement) && witness.Evaluation.StatementFailures.Exists(failed => ReferenceEquals(failed.Entry, entry)))
            {
                lateFaults.Add(new Fault(Graph.True, FaultLog.DoubtSerial));
            }
        }

        Log.Endings.AddRange(lateFaults);
        var symbols = compilation.Script.Statements.OfType<ValueStatement>().Select(line => line.Symbol).ToLookup(symbol => symbol.Slot);
        List<Node> results = [.. shown.Select(make => context.Values.Number(End(() => make(context, slot => context.ValueOf(symbols[slot].First())), Log.Endings)))];
        var ending = Enumerable.Reverse(Log.Endings).Aggregate(Graph.False, (later, fault) => Graph.Select(fault.Mask, Graph.Constant(fault.Serial), later));
        return new TracedScript(Graph, ending, Log.Mark + 1, results, context.Checks);
    }

    private bool ScattersAboutScatter(ValueSymbol input) =>
        input.Distribution is { } distribution && context.VariesWithinScatter
            ? distribution.Arguments.Append(input.Value).Any(context.Varies)
            : input.IsGiven && context.Varies(input.Value);

    private bool HasScatteredTolerance(ValueStatement statement) =>
        statement is { Symbol: { IsGiven: true, Distribution: null }, Tolerance: var (lower, upper) } && (context.Varies(lower) || context.Varies(upper));

    // A bounded distribution's parameters ascend, and the others' are above zero, but for the mean of a normal one.
    private void DoubtUnsound(DistributionCall distribution)
    {
        var (arguments, least) = (distribution.Arguments, NumberLiteral.Plain(double.Epsilon, distribution.Span));
        var pairs = distribution.Name is "uniform" or "triangular"
            ? arguments.Zip(arguments.Skip(1))
            : arguments.Skip(distribution.Name == "normal" ? 1 : 0).Select(argument => ((Expr)least, argument));
        foreach (var (lower, upper) in pairs.Where(_ => arguments.Any(context.Varies)))
        {
            Log.Doubt(Log.Failed(Log.Try(() => DoubtBackwards(expressions.Kept(lower), expressions.Kept(upper)))));
        }
    }

    private object? DoubtBackwards(object? lower, object? upper)
    {
        Log.Doubt(Graph.Below(context.Values.Number(upper), context.Values.Number(lower)));
        return null;
    }

    private object? End(Func<object?> code, List<Fault> faults)
    {
        var attempt = Log.Try(code);
        faults.AddRange(attempt.Faults);
        return attempt.Value;
    }

    /// <returns>Whether it varies.</returns>
    private bool TraceValue(ValueStatement statement, Dictionary<int, Node> columns)
    {
        var symbol = statement.Symbol;
        var seen = witness.Evaluation.Values.ValueAt(symbol.Slot);
        if (columns.TryGetValue(symbol.Slot, out var input))
        {
            context.Varying[symbol] = ScattersAboutScatter(symbol)
                ? throw new UntraceableException($"`{symbol.FullName}` scatters about a value that scatters itself")
                : HasScatteredTolerance(statement) ? throw new UntraceableException($"the tolerance of `{symbol.FullName}` scatters itself")
                : Log.Tame(input);
        }
        else if (witness.Evaluation.Options.Settings?.ContainsKey(symbol.Slot) != true && context.Varies(symbol.Value))
        {
            context.Varying[symbol] = End(() => symbol.Value is Instantiation made ? expressions.Instantiate(made, seen as Instance) : expressions.Kept(symbol.Value!), Log.Endings);
        }
        else if (seen is null)
        {
            End(context.Values.Fail, Log.Endings);
        }

        return context.Varying.ContainsKey(symbol);
    }

    private bool TraceOther(Statement statement, Entry entry)
    {
        // A plot's curves are not evaluated until it is drawn.
        List<Expr> parts = statement is PlotStatement plot ? [plot.From, plot.To, .. plot.Lists] : [.. statement.Expressions];
        if (!parts.Exists(context.Varies))
        {
            return false;
        }

        if (statement is CheckStatement && parts.Exists(context.Dependencies.RestsOnChance))
        {
            throw new UntraceableException("a check that varies rests on a `chance`");
        }

        var first = End(() => parts.ConvertAll(expressions.Kept)[0], lateFaults);
        if (entry is CheckEntry { IsExpect: false } named)
        {
            context.AddVerdict(new CheckName(entry.Site.Location, named.Description ?? entry.Site.Text), Graph.Not(context.Values.Mask(first)));
        }

        return true;
    }
}
