namespace DesignLang.Reynolds;

/// <summary>
/// Finite volumes over half of the film. Node (i, j) lies at the angle Theta[i] from the thickest film,
/// and Z[j] journal radii from the middle plane. Nodes crowd at the thinnest film and at the bearing's end.
/// </summary>
internal sealed class FilmMesh
{
    private readonly double[] thickness;

    public FilmMesh(double slenderness, double eccentricity, int around, int along)
    {
        var crowding = Math.Cbrt((1 + eccentricity) / (1 - eccentricity));
        Theta = [.. Enumerable.Range(0, around + 1).Select(i => Math.PI * i / around)
            .Select(half => 2 * Math.Atan2(crowding * Math.Sin(half), Math.Cos(half)))];
        Theta[around] = 2 * Math.PI;
        Z = [.. Enumerable.Range(0, along + 1).Select(j => slenderness * Math.Sin(Math.PI / 2 * j / along))];
        thickness = [.. Enumerable.Range(0, around).Select(i => 1 + eccentricity * Math.Cos((Theta[i] + Theta[i + 1]) / 2))];
    }

    public double[] Theta { get; }

    public double[] Z { get; }

    public int Around => Theta.Length - 1;

    public int Along => Z.Length - 1;

    /// <summary>h / c halfway between the nodes i and i + 1.</summary>
    public double Thickness(int i) => thickness[i];

    public double Arc(int i) => (Theta[i + 1] - Theta[i - 1]) / 2;

    public double Width(int j) => (Z[Math.Min(j + 1, Along)] - Z[Math.Max(j - 1, 0)]) / 2;

    /// <summary>Flow from node (i, j) to (i + 1, j) for a unit of pressure difference.</summary>
    public double ConductanceAround(int i, int j) => Cube(thickness[i]) * Width(j) / (Theta[i + 1] - Theta[i]);

    /// <summary>Flow from node (i, j) to (i, j + 1) for a unit of pressure difference.</summary>
    public double ConductanceAlong(int i, int j) => Cube((thickness[i - 1] + thickness[i]) / 2) * Arc(i) / (Z[j + 1] - Z[j]);

    /// <summary>The oil that the journal drags into node (i, j), less what it drags out.</summary>
    public double Wedge(int i, int j) => (thickness[i - 1] - thickness[i]) * Width(j);

    private static double Cube(double x) => x * x * x;
}
