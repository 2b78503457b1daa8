namespace DesignLang.Compiler.Planning;

/// <summary>Pairs equations with unknowns, and splits them as Dulmage and Mendelsohn do into what is over-, under- and exactly determined.</summary>
internal sealed class Matching
{
    private readonly IReadOnlyList<int[]> unknownsOf;
    private readonly int[] equationOf;
    private readonly int[] visitedIn;

    /// <param name="unknownsOf">For each equation its unknowns, the one that it is most naturally solved for first.</param>
    public Matching(IReadOnlyList<int[]> unknownsOf, int variableCount)
    {
        this.unknownsOf = unknownsOf;
        equationOf = new int[variableCount];
        visitedIn = new int[variableCount];
        UnknownOf = new int[unknownsOf.Count];
        Array.Fill(equationOf, -1);
        Array.Fill(UnknownOf, -1);
        for (var equation = 0; equation < unknownsOf.Count; equation++)
        {
            if (unknownsOf[equation] is [var natural, ..] && equationOf[natural] < 0)
            {
                (equationOf[natural], UnknownOf[equation]) = (equation, natural);
            }
        }

        for (var equation = 0; equation < unknownsOf.Count; equation++)
        {
            if (UnknownOf[equation] < 0)
            {
                Augment(equation, equation + 1);
            }
        }

        IsDetermined = FindDetermined();
    }

    /// <summary>For each equation its unknown, or -1.</summary>
    public int[] UnknownOf { get; }

    /// <summary>For each variable, whether the equations fix it.</summary>
    public bool[] IsDetermined { get; }

    /// <summary>The equations of which there are too many for their unknowns.</summary>
    public List<int> OverDetermined()
    {
        List<int> found = [];
        var isFound = new bool[unknownsOf.Count];
        for (var equation = 0; equation < unknownsOf.Count; equation++)
        {
            if (UnknownOf[equation] < 0)
            {
                found.Add(equation);
            }
        }

        for (var i = 0; i < found.Count; i++)
        {
            foreach (var unknown in unknownsOf[found[i]])
            {
                if (!isFound[equationOf[unknown]])
                {
                    isFound[equationOf[unknown]] = true;
                    found.Add(equationOf[unknown]);
                }
            }
        }

        return found;
    }

    private bool Augment(int equation, int round)
    {
        var unknowns = unknownsOf[equation];
        var chosen = Array.FindIndex(unknowns, unknown => equationOf[unknown] < 0);
        for (var i = 0; chosen < 0 && i < unknowns.Length; i++)
        {
            if (visitedIn[unknowns[i]] != round)
            {
                visitedIn[unknowns[i]] = round;
                chosen = Augment(equationOf[unknowns[i]], round) ? i : -1;
            }
        }

        if (chosen >= 0)
        {
            (equationOf[unknowns[chosen]], UnknownOf[equation]) = (equation, unknowns[chosen]);
        }

        return chosen >= 0;
    }

    // A variable without an equation is free, and so is the unknown of every equation that reads a free one.
    private bool[] FindDetermined()
    {
        var isDetermined = new bool[equationOf.Length];
        var readers = new List<int>?[equationOf.Length];
        List<int> free = [];
        for (var variable = 0; variable < equationOf.Length; variable++)
        {
            isDetermined[variable] = equationOf[variable] >= 0;
            if (!isDetermined[variable])
            {
                free.Add(variable);
                continue;
            }

            foreach (var read in unknownsOf[equationOf[variable]])
            {
                (readers[read] ??= []).Add(variable);
            }
        }

        for (var i = 0; i < free.Count; i++)
        {
            foreach (var reader in readers[free[i]] ?? [])
            {
                if (isDetermined[reader])
                {
                    isDetermined[reader] = false;
                    free.Add(reader);
                }
            }
        }

        return isDetermined;
    }
}
