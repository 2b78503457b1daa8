using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Planning;

/// <summary>Makes and keeps the plan of each configuration, and proves what the checker could not.</summary>
/// <param name="library">Keeps the plans of the library's elements, if they are to outlast this planner.</param>
internal sealed class Planner(Planner? library = null)
{
    private readonly Dictionary<Configuration, Outcome> outcomes = [];
    private readonly Dictionary<ElementSymbol, int> sizes = [];

    /// <summary>The plan of a configuration in a script without errors.</summary>
    public Plan this[Configuration configuration] => OutcomeOf(configuration).Plan!;

    public List<Diagnostic> Prove(Obligations obligations)
    {
        List<Diagnostic> errors = [];
        foreach (var instance in obligations.Instances)
        {
            if (OutcomeOf(instance.Origin.Configuration).Error is { } error && !HasFaultyBasis(instance))
            {
                errors.Add(error(instance.Span));
            }
        }

        foreach (var (configuration, use) in obligations.Uses)
        {
            if (OutcomeOf(configuration).Plan is { } plan
                && plan.Flat.ReadsOf(plan.Flat.Lower(use, plan.Flat.Root)).Needed.Where(read => !plan.Determined[read.Index]).ToList() is [_, ..] missing)
            {
                errors.Add(PlanErrors.LeftOut(use.Span, plan.Flat, missing));
            }
        }

        return errors;
    }

    private static Outcome Make(Configuration configuration)
    {
        var flat = new FlatElement(configuration);
        if (flat.Unsettled is not null)
        {
            return new Outcome(null, span => PlanErrors.Unsettled(span, flat));
        }

        var structure = new Structure(flat, []);
        if (structure.Clashing.Count > 0)
        {
            return new Outcome(null, span => PlanErrors.TooMuchGiven(span, flat, structure));
        }

        // What the requirements read comes first, so that a broken one speaks before a search fails because of it.
        var guards = flat.Guards.FindAll(guard => guard.Reads.Needed.All(read => structure.Determined[read.Index]));
        var required = guards.Where(guard => guard.Source.Kind == ConditionKind.Require).SelectMany(guard => guard.Reads.Needed);
        var schedule = new Schedule(flat);
        foreach (var block in Blocks.InOrder(structure, required.Concat(flat.Variables)))
        {
            if (new BlockSolver(flat, block, block.ConvertAll(unknown => structure.SolvedBy[unknown.Index]!)).Solve() is not { } step)
            {
                return new Outcome(null, span => PlanErrors.TooTangled(span, flat, block));
            }

            schedule.Add(step);
        }

        var steps = schedule.WithGuards(flat.Variables.Where(variable => structure.Determined[variable.Index]), guards);
        return new Outcome(new Plan(flat, steps, structure.Determined), null);
    }

    private bool HasFaultyBasis(Instantiation instance) =>
        instance.Basis?.Type is InstanceType { Origin.Configuration: var earlier } && OutcomeOf(earlier).Error is not null;

    private Outcome OutcomeOf(Configuration configuration) =>
        library is not null && configuration.Element.IsInLibrary ? library.OutcomeOf(configuration)
        : outcomes.TryGetValue(configuration, out var outcome) ? outcome : outcomes[configuration] =
            configuration.Element.IsBroken ? new Outcome(null, null)
            : SizeOf(configuration.Element) > Limits.Equations ? new Outcome(null, span => PlanErrors.TooManyEquations(span, configuration.Element))
            : Make(configuration);

    // Counted before flattening, since nesting can double an element's size at each level.
    private int SizeOf(ElementSymbol element) => sizes.TryGetValue(element, out var size) ? size : sizes[element] = Math.Min(
        Limits.Equations + 1,
        element.Equations.Count + element.Members.Select(member => member.Part).OfType<Instantiation>()
            .Sum(part => Math.Max(1, part.Arguments.Count + SizeOf(part.Origin.Configuration.Element))));

    private sealed record Outcome(Plan? Plan, Func<SourceSpan, Diagnostic>? Error);
}
