namespace DesignLang.Compiler.Planning;

/// <summary>Tarjan's algorithm: groups the variables that must be found together, each group after those that it reads.</summary>
internal sealed class Blocks
{
    private const int Done = int.MaxValue;

    private readonly Structure structure;
    private readonly int[] order;
    private readonly List<Variable> open = [];
    private readonly List<List<Variable>> blocks = [];
    private int visited;

    private Blocks(Structure structure)
    {
        this.structure = structure;
        order = new int[structure.SolvedBy.Length];
    }

    /// <param name="wanted">The order in which to take the variables, where their equations leave a choice.</param>
    public static List<List<Variable>> InOrder(Structure structure, IEnumerable<Variable> wanted)
    {
        var search = new Blocks(structure);
        foreach (var variable in wanted)
        {
            search.Visit(variable);
        }

        return search.blocks;
    }

    /// <summary>Returns the earliest open variable that this one leads back to.</summary>
    private int Visit(Variable variable)
    {
        if (structure.SolvedBy[variable.Index] is not { } equation)
        {
            return Done;
        }

        if (order[variable.Index] != 0)
        {
            return order[variable.Index];
        }

        var (start, earliest) = (open.Count, order[variable.Index] = ++visited);
        open.Add(variable);
        foreach (var read in equation.Reads.All)
        {
            earliest = Math.Min(earliest, Visit(read));
        }

        if (earliest < order[variable.Index])
        {
            return earliest;
        }

        var block = open[start..];
        open.RemoveRange(start, block.Count);
        block.ForEach(member => order[member.Index] = Done);
        blocks.Add([.. block.OrderBy(member => member.Index)]);
        return Done;
    }
}
