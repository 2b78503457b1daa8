namespace DesignLang.Compiler.Planning;

/// <summary>
/// Which equation fixes which variable, from who reads whom alone.
/// Only quantities are unknowns: a row, list or text is computed from its own equation, and whoever reads it reads that equation's unknowns.
/// </summary>
internal sealed class Structure
{
    private readonly bool[] isKnown;
    private readonly FlatEquation?[] definitions;
    private readonly Dictionary<Variable, int[]?> unknownsBehind = [];

    /// <param name="alsoGiven">Members to take as given too, when trying out what would help.</param>
    public Structure(FlatElement flat, IReadOnlyCollection<Variable> alsoGiven)
    {
        isKnown = [.. flat.Variables.Select(variable => variable.IsGiven || alsoGiven.Contains(variable))];
        definitions = new FlatEquation?[isKnown.Length];
        SolvedBy = new FlatEquation?[isKnown.Length];
        List<FlatEquation> relations = [], surplus = [];
        foreach (var equation in flat.Equations.Where(equation => equation.DefaultFor is null || !isKnown[equation.DefaultFor.Index]))
        {
            if (equation.Subject is not { IsQuantity: false } subject)
            {
                relations.Add(equation);
            }
            else if (isKnown[subject.Index] || definitions[subject.Index] is not null)
            {
                surplus.Add(equation);
            }
            else
            {
                definitions[subject.Index] = equation;
            }
        }

        relations.RemoveAll(equation => UnknownsOf(equation.Reads.Needed) is null);
        var matching = new Matching(relations.ConvertAll(equation => UnknownsOf(equation.Reads.Needed)!), isKnown.Length);
        Determined = [.. flat.Variables.Select(variable => UnknownsBehind(variable) is { } unknowns && Array.TrueForAll(unknowns, unknown => matching.IsDetermined[unknown]))];
        for (var i = 0; i < relations.Count; i++)
        {
            if (matching.UnknownOf[i] is >= 0 and var unknown && Determined[unknown])
            {
                SolvedBy[unknown] = relations[i];
            }
        }

        for (var i = 0; i < definitions.Length; i++)
        {
            SolvedBy[i] ??= Determined[i] ? definitions[i] : null;
        }

        Clashing = [.. matching.OverDetermined().ConvertAll(i => relations[i]), .. surplus.Where(equation => equation.Reads.Needed.All(read => Determined[read.Index]))];
    }

    /// <summary>For each variable, whether it is given or follows.</summary>
    public bool[] Determined { get; }

    /// <summary>For each variable that follows, its equation.</summary>
    public FlatEquation?[] SolvedBy { get; }

    /// <summary>The equations that cannot all hold, because too much is given.</summary>
    public List<FlatEquation> Clashing { get; }

    /// <summary>Null when one of them is a row, list or text that is neither given nor defined.</summary>
    private int[]? UnknownsOf(IEnumerable<Variable> reads)
    {
        List<int> unknowns = [];
        foreach (var read in reads)
        {
            if (UnknownsBehind(read) is not { } behind)
            {
                return null;
            }

            unknowns.AddRange(behind);
        }

        return [.. unknowns.Distinct()];
    }

    private int[]? UnknownsBehind(Variable variable)
    {
        if (isKnown[variable.Index] || variable.IsQuantity)
        {
            return isKnown[variable.Index] ? [] : [variable.Index];
        }

        // The null stands while the definition is followed, so one that leads back to itself defines nothing.
        if (unknownsBehind.TryAdd(variable, null) && definitions[variable.Index] is { } definition)
        {
            unknownsBehind[variable] = UnknownsOf(definition.Reads.Needed.Where(read => read != variable));
        }

        return unknownsBehind[variable];
    }
}
