namespace DesignLang.Reynolds;

/// <summary>Raimondi and Boyd's dimensionless variables for a full journal bearing.</summary>
/// <param name="Sommerfeld">(r/c)² μ N / P.</param>
/// <param name="Attitude">From the load line to the thinnest film, in radians.</param>
/// <param name="Friction">(r/c) f.</param>
/// <param name="Flow">Q / (r c N l).</param>
/// <param name="SideFlow">Qs / Q.</param>
/// <param name="Pressure">P / p_max.</param>
internal sealed record FilmSolution(double Sommerfeld, double Attitude, double Friction, double Flow, double SideFlow, double Pressure)
{
    /// <summary>Solves the film at l/d = <paramref name="slenderness"/> and e/c = <paramref name="eccentricity"/>.</summary>
    public static FilmSolution Of(double slenderness, double eccentricity, int around = 360, int along = 32)
    {
        var mesh = new FilmMesh(slenderness, eccentricity, around, along);
        var pressure = FilmPressure.Solve(mesh);
        var (radial, tangential) = Load(mesh, pressure);
        var unitLoad = double.Hypot(radial, tangential) / (2 * slenderness);
        var sommerfeld = 1 / (12 * Math.PI * unitLoad);
        var attitude = Math.Atan2(tangential, radial);

        // As Raimondi and Boyd do, the ruptured film is taken to shear like a whole one.
        var friction = 2 * Math.PI * Math.PI * sommerfeld / Math.Sqrt(1 - eccentricity * eccentricity)
            + eccentricity * Math.Sin(attitude) / 2;

        var inflow = slenderness * (1 + eccentricity)
            - Enumerable.Range(0, along).Sum(j => mesh.ConductanceAround(0, j) * pressure[1, j]);
        return new FilmSolution(
            sommerfeld, attitude, friction, Math.PI * inflow / slenderness, Leakage(mesh, pressure) / inflow, unitLoad / Peak(mesh, pressure));
    }

    private static (double Radial, double Tangential) Load(FilmMesh mesh, double[,] pressure)
    {
        double radial = 0, tangential = 0;
        for (var i = 1; i < mesh.Around; i++)
        {
            var force = mesh.Arc(i) * Enumerable.Range(0, mesh.Along).Sum(j => pressure[i, j] * mesh.Width(j));
            radial -= force * Math.Cos(mesh.Theta[i]);
            tangential += force * Math.Sin(mesh.Theta[i]);
        }

        return (radial, tangential);
    }

    /// <summary>The flow out of the end: what reaches the outermost half cells, and what the wedge squeezes from them.</summary>
    private static double Leakage(FilmMesh mesh, double[,] pressure)
    {
        var last = mesh.Along - 1;
        return Enumerable.Range(1, mesh.Around - 1)
            .Where(i => pressure[i, last] > 0)
            .Sum(i => mesh.ConductanceAlong(i, last) * pressure[i, last] + mesh.Wedge(i, mesh.Along));
    }

    /// <summary>The top of the parabola through the highest node of the middle plane and its neighbours.</summary>
    private static double Peak(FilmMesh mesh, double[,] pressure)
    {
        var top = Enumerable.Range(1, mesh.Around - 1).MaxBy(i => pressure[i, 0]);
        var (before, after) = (mesh.Theta[top] - mesh.Theta[top - 1], mesh.Theta[top + 1] - mesh.Theta[top]);
        var rise = (pressure[top, 0] - pressure[top - 1, 0]) / before;
        var fall = (pressure[top + 1, 0] - pressure[top, 0]) / after;
        var bend = (fall - rise) / (before + after);
        var slope = rise + bend * before;
        return pressure[top, 0] - slope * slope / (4 * bend);
    }
}
