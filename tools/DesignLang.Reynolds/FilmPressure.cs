namespace DesignLang.Reynolds;

/// <summary>
/// Solves the Reynolds equation d/dθ(H³ dp/dθ) + d/dz(H³ dp/dz) = dH/dθ, with p in units of 6 μ ω (r/c)².
/// The pressure is ambient at the thickest film and at the ends. Reynolds's cavitation condition is the
/// complementarity problem: either a node's flows balance at p ≥ 0, or p = 0 and more could leave than arrives.
/// </summary>
internal static class FilmPressure
{
    /// <summary>The pressure at each node. The film starts as the converging half and only grows, so the loop ends.</summary>
    public static double[,] Solve(FilmMesh mesh)
    {
        // In each strip j, the nodes 1 to filmEnd[j] hold pressure.
        var filmEnd = Enumerable.Repeat(mesh.Around / 2, mesh.Along).ToArray();
        double[,] pressure;
        do
        {
            pressure = Balance(mesh, filmEnd);
        }
        while (Grow(mesh, pressure, filmEnd));

        return pressure;
    }

    private static bool Grow(FilmMesh mesh, double[,] pressure, int[] filmEnd)
    {
        var grew = false;
        for (var j = 0; j < mesh.Along; j++)
        {
            while (filmEnd[j] + 1 < mesh.Around && Inflow(mesh, pressure, filmEnd[j] + 1, j) > 0)
            {
                filmEnd[j]++;
                grew = true;
            }
        }

        return grew;
    }

    /// <summary>The net flow into a node that is at ambient pressure.</summary>
    private static double Inflow(FilmMesh mesh, double[,] pressure, int i, int j) =>
        mesh.Wedge(i, j)
        + mesh.ConductanceAround(i - 1, j) * pressure[i - 1, j]
        + mesh.ConductanceAlong(i, j) * pressure[i, j + 1]
        + (j > 0 ? mesh.ConductanceAlong(i, j - 1) * pressure[i, j - 1] : 0);

    private static double[,] Balance(FilmMesh mesh, int[] filmEnd)
    {
        var strips = mesh.Along;
        var x = new double[filmEnd.Max() * strips];
        var system = new BandedSystem(x.Length, strips);
        for (var row = 0; row < x.Length; row++)
        {
            var (i, j) = (row / strips + 1, row % strips);
            if (i > filmEnd[j])
            {
                system[row, row] = 1;
                continue;
            }

            var behind = mesh.ConductanceAround(i - 1, j);
            var inward = j > 0 ? mesh.ConductanceAlong(i, j - 1) : 0;
            system[row, row] = behind + mesh.ConductanceAround(i, j) + inward + mesh.ConductanceAlong(i, j);
            if (i > 1)
            {
                system[row, row - strips] = -behind;
            }

            if (j > 0 && i <= filmEnd[j - 1])
            {
                system[row, row - 1] = -inward;
            }

            x[row] = mesh.Wedge(i, j);
        }

        system.Solve(x);
        var pressure = new double[mesh.Around + 1, strips + 1];
        for (var row = 0; row < x.Length; row++)
        {
            pressure[row / strips + 1, row % strips] = x[row];
        }

        return pressure;
    }
}
