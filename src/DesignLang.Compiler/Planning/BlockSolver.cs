namespace DesignLang.Compiler.Planning;

/// <summary>Chooses how to solve equations that belong together: directly, by elimination, or by tearing them to one unknown.</summary>
internal sealed class BlockSolver(FlatElement flat, List<Variable> unknowns, List<FlatEquation> equations)
{
    private const int TearsCompared = 12;
    private const int LargestWithInnerSystems = 60;

    private readonly Dictionary<Tuple<FlatEquation, Variable>, Step?> solutions = [];

    /// <summary>Null when the block needs more than one unknown to be searched for.</summary>
    public Step? Solve() =>
        (unknowns.Count == 1 ? SolveOne(equations[0], unknowns[0]) : new Linearizer(flat, unknowns).Solve(equations))
        ?? (Step?)BestTear(withInnerSystems: false)
        ?? (unknowns.Count <= LargestWithInnerSystems ? BestTear(withInnerSystems: true) : null);

    private static int Cost(Step step) => step switch
    {
        ComputeStep => 0,
        RearrangeStep { Candidates.Count: > 1 } several => several.Variable.Bounds is null ? 40 : 4,
        _ => 1,
    };

    // A bounded unknown is quick and safe to search for, and an equation with a fixed side can say what its target would have to be.
    private int Cost(SearchStep search) =>
        search.Inner.Sum(Cost)
        + search.Variable.Bounds switch { null => 6, { Lower: not null, Upper: not null } => -1, _ => 0 }
        + (search.Equation.Subject is { } subject && !unknowns.Contains(subject) ? 0 : 2);

    private SearchStep? BestTear(bool withInnerSystems)
    {
        var readers = equations.SelectMany(equation => equation.Reads.All.Select(read => (read, equation))).ToLookup(pair => pair.read, pair => pair.equation);
        return unknowns.Where(unknown => unknown.IsQuantity).OrderBy(unknown => unknown.Bounds is null)
            .Select(unknown => Tear(unknown, readers, withInnerSystems)).OfType<SearchStep>().Take(TearsCompared).MinBy(Cost);
    }

    private Step? SolveOne(FlatEquation equation, Variable unknown)
    {
        var key = Tuple.Create(equation, unknown);
        if (!solutions.TryGetValue(key, out var step))
        {
            var rearranger = new Rearranger(flat, unknown);
            step = solutions[key] = rearranger.Forwards(equation) is { } value ? new ComputeStep(equation, unknown, value)
                : !unknown.IsQuantity || equation.Subject is { IsQuantity: false } ? null
                : rearranger.Backwards(equation) is { } candidates ? new RearrangeStep(equation, unknown, candidates)
                : new Linearizer(flat, [unknown]).Solve([equation]);
        }

        return step;
    }

    /// <summary>Takes one unknown as known, and sees whether all the others then follow, leaving one equation over.</summary>
    private SearchStep? Tear(Variable guess, ILookup<Variable, FlatEquation> readers, bool withInnerSystems)
    {
        HashSet<Variable> open = [.. unknowns];
        HashSet<FlatEquation> unused = [.. equations];
        List<Step> inner = [];
        var ready = new PriorityQueue<Ready, long>();
        var serial = 0L;
        Learn(guess);
        while (open.Count > 0)
        {
            if (ready.TryDequeue(out var next, out _))
            {
                if (open.Contains(next.Unknown) && unused.Remove(next.Equation))
                {
                    inner.Add(next.Step);
                    Learn(next.Unknown);
                }
            }
            else if (withInnerSystems && LinearPart(open, unused) is { } system)
            {
                inner.Add(system);
                unused.ExceptWith(system.Equations);
                system.Unknowns.ToList().ForEach(Learn);
            }
            else
            {
                return null;
            }
        }

        return unused.Single() is { Subject: null or { IsQuantity: true } } last ? new SearchStep(guess, inner, last) : null;

        void Learn(Variable known)
        {
            open.Remove(known);
            foreach (var equation in readers[known].Where(unused.Contains))
            {
                if (equation.Reads.All.Where(open.Contains).Take(2).ToList() is [var only] && SolveOne(equation, only) is { } step)
                {
                    ready.Enqueue(new Ready(equation, only, step), ((long)Cost(step) << 32) + serial++);
                }
            }
        }
    }

    /// <summary>The unknowns that the linear ones among the remaining equations fix together.</summary>
    private LinearStep? LinearPart(HashSet<Variable> open, HashSet<FlatEquation> unused)
    {
        var linear = equations.Where(unused.Contains).Where(new Linearizer(flat, [.. open]).IsLinear).ToList();
        var matching = new Matching(linear.ConvertAll(equation => equation.Reads.All.Where(open.Contains).Select(read => read.Index).ToArray()), flat.Variables.Count);
        var rows = Enumerable.Range(0, linear.Count).Where(row => matching.UnknownOf[row] is >= 0 and var unknown && matching.IsDetermined[unknown]).ToList();
        return rows.Count == 0 ? null : new Linearizer(flat, rows.ConvertAll(row => flat.Variables[matching.UnknownOf[row]])).Solve(rows.ConvertAll(row => linear[row]));
    }

    private sealed record Ready(FlatEquation Equation, Variable Unknown, Step Step);
}
