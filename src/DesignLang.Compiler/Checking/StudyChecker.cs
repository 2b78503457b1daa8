using System.Collections.Immutable;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Checking;

/// <summary>
/// Finds the studies that would miss some of the scatter. A study computes the script's values anew,
/// but a parameter or a loop's item has been computed before it starts.
/// </summary>
internal sealed class StudyChecker
{
    private readonly Dependencies dependencies = new();
    private readonly List<Diagnostic> diagnostics = [];
    private readonly HashSet<(Function Function, string Frozen, bool InElement)> visited = [];
    private readonly HashSet<ElementSymbol> elements = [];

    /// <summary>For a script without errors.</summary>
    public static List<Diagnostic> Check(IEnumerable<Statement> statements)
    {
        var checker = new StudyChecker();
        foreach (var expr in statements.SelectMany(statement => statement.Expressions))
        {
            checker.Visit(expr, new Context([], [], null));
        }

        return checker.diagnostics;
    }

    private void Visit(Expr node, Context context)
    {
        context = node switch
        {
            Comprehension each => each.Clauses.Aggregate(context, Enter),
            FirstSearch search => Enter(context, search.Clause),
            _ => context,
        };
        if (node is StudyCall study)
        {
            Judge(study, context);
        }
        else if (node is FunctionCall { Function.Body: { } body } call && dependencies.StudiesIn(body).Any())
        {
            var frozen = call.Function.Parameters.Where((_, i) => Scatters(call.Arguments[i], context)).ToList();
            if (visited.Add((call.Function, string.Join(',', frozen.Select(parameter => parameter.Name)), context.Element is not null)))
            {
                Visit(body, new Context([.. frozen], [.. call.Function.Parameters], context.Element));
            }
        }
        else if (node is Instantiation { Origin.Configuration.Element: { IsInLibrary: false } element } && elements.Add(element))
        {
            Dependencies.ExpressionsOf(element).ToList().ForEach(line => Visit(line, new Context([], [], line.Span)));
        }

        node.Children().ForEach(child => Visit(child, context));
    }

    // The stations of a range are fixed places, even where its end scatters.
    private Context Enter(Context context, ForClause clause) => clause.Source is not RangeList && Scatters(clause.Source, context)
        ? context with { Frozen = context.Frozen.Add(clause.Variable) }
        : context;

    private bool Scatters(Expr expr, Context context) =>
        dependencies.Scatters(expr) || expr.Nodes().Exists(node => node is LocalRef local && context.Frozen.Contains(local.Symbol));

    private void Judge(StudyCall study, Context context)
    {
        if (context.Element is { } line)
        {
            diagnostics.Add(ScatterErrors.InElement(line, study.Name));
        }
        else if (study.Locals.OfType<LocalRef>().Select(read => read.Symbol).FirstOrDefault(context.Frozen.Contains) is { } local)
        {
            diagnostics.Add(ScatterErrors.Frozen(study.Span, study, local, context.Parameters.Contains(local)));
        }
        else if (dependencies.Slice(study.Operand) is not [_, ..] slice)
        {
            diagnostics.Add(ScatterErrors.NothingScatters(study));
        }
        else if (slice.Find(dependencies.IsChosenByScatter) is { } chosen)
        {
            diagnostics.Add(ScatterErrors.ChosenAnew(study, chosen));
        }
    }

    /// <param name="Frozen">The parameters and items that scatter.</param>
    /// <param name="Element">The line of an element that has led here, if one has.</param>
    private sealed record Context(ImmutableHashSet<LocalSymbol> Frozen, ImmutableHashSet<LocalSymbol> Parameters, SourceSpan? Element);
}
