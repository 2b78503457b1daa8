using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Planning;

/// <summary>Finds the smallest sets of members that would fix what is wanted, by trying them.</summary>
internal sealed class MissingGivens
{
    private const int MostSets = 4;

    // Each trial costs about as much as the element has equations.
    private const int Budget = 40_000;

    private readonly FlatElement flat;
    private readonly IReadOnlyList<Variable> wanted;
    private readonly Structure structure;
    private readonly HashSet<Variable> computed;
    private int budget = Budget;

    private MissingGivens(FlatElement flat, IReadOnlyList<Variable> wanted)
    {
        (this.flat, this.wanted) = (flat, wanted);
        structure = new Structure(flat, []);
        computed = [.. flat.Equations.Select(equation => equation.Subject).OfType<Variable>()];
    }

    /// <summary>"also give `d`, or `A`", or null when nothing is known to help.</summary>
    public static string? Advice(FlatElement flat, IReadOnlyList<Variable> wanted)
    {
        var search = new MissingGivens(flat, wanted);
        var sets = search.SmallestSets().ConvertAll(set => Spelling.Join(set.OrderBy(variable => variable.Index).Select(variable => $"`{variable.Name}`")));
        if (wanted is [{ Frame.Parent: null } only] && (sets.Count == 0 || !search.computed.Contains(only) || flat.Root.Configuration.Element.Equations.Exists(equation => equation.DefaultFor == only.Member)))
        {
            sets.Add($"`{only.Name}` itself");
        }

        return sets.Count == 0 ? null : $"also give {string.Join("; or ", sets)}";
    }

    private List<List<Variable>> SmallestSets()
    {
        // What an engineer would normally give is what the formulas lead back to, so that set is always offered first.
        var upstream = Reach(variable => flat.Equations.Find(equation => equation.Subject == variable)?.Reads.Needed ?? []);
        var usual = upstream.FindAll(variable => CanBeGiven(variable) && !computed.Contains(variable));
        var readers = flat.Equations.SelectMany(equation => equation.Reads.Needed.Select(read => (read, equation))).ToLookup(pair => pair.read, pair => pair.equation);
        var related = usual.Concat(upstream).Concat(Reach(variable => readers[variable].SelectMany(equation => equation.Reads.Needed))).Distinct().Where(CanBeGiven).ToList();
        List<List<Variable>> sets = [];
        if ((Independent(usual) ?? Independent(related)) is { } complete)
        {
            sets.Add(complete);
        }

        var largest = Math.Min(3, sets.Count == 0 ? 3 : sets[0].Count);
        for (var size = 1; size <= largest; size++)
        {
            var found = Combinations(related, size, 0).TakeWhile(_ => budget > 0).Where(Suffices).Take(MostSets).ToList();
            if (found.Count > 0)
            {
                return [.. sets.Concat(found).DistinctBy(set => string.Join(',', set.Select(variable => variable.Index).Order())).Take(MostSets)];
            }
        }

        return sets;
    }

    private bool CanBeGiven(Variable variable) =>
        variable.Frame.Parent is null && (variable.IsQuantity || !computed.Contains(variable)) && (wanted.Count > 1 || variable != wanted[0]);

    /// <summary>The undetermined variables that the wanted ones lead to, nearest first.</summary>
    private List<Variable> Reach(Func<Variable, IEnumerable<Variable>> neighbours)
    {
        List<Variable> found = [.. wanted];
        HashSet<Variable> seen = [.. wanted];
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(neighbours(found[i]).Where(variable => !structure.Determined[variable.Index] && seen.Add(variable)));
        }

        return found;
    }

    /// <summary>Gives the candidates one by one until they suffice, then takes back those that were not needed.</summary>
    private List<Variable>? Independent(List<Variable> candidates)
    {
        List<Variable> set = [];
        var trial = structure;
        foreach (var candidate in candidates.TakeWhile(_ => budget > -20 * Budget))
        {
            if (!trial.Determined[candidate.Index] && Try([.. set, candidate]) is { Clashing.Count: 0 } next)
            {
                set.Add(candidate);
                trial = next;
            }
        }

        if (set.Count == 0 || !wanted.All(variable => trial.Determined[variable.Index]))
        {
            return null;
        }

        foreach (var member in Enumerable.Reverse(set).ToList().TakeWhile(_ => budget > -40 * Budget))
        {
            set = set.FindAll(other => other != member) is var smaller && Suffices(smaller) ? smaller : set;
        }

        return set;
    }

    private bool Suffices(List<Variable> set) => Try(set) is { Clashing.Count: 0 } trial && wanted.All(variable => trial.Determined[variable.Index]);

    private Structure Try(List<Variable> set)
    {
        budget -= flat.Equations.Count + 1;
        return new Structure(flat, set.ToHashSet());
    }

    private static IEnumerable<List<Variable>> Combinations(List<Variable> items, int size, int start) => size == 0
        ? [[]]
        : Enumerable.Range(start, items.Count - start).SelectMany(i => Combinations(items, size - 1, i + 1).Select(rest => rest.Prepend(items[i]).ToList()));
}
