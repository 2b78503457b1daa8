namespace DesignLang.Runtime.Library;

// Raimondi and Boyd's variables for stdlib/journal_bearings.mdl, from l/d and the Sommerfeld number; NaN outside the solved range.
public static partial class Externs
{
    /// <summary>The Sommerfeld number at an eccentricity ratio of 0.99, where the solved range ends.</summary>
    public static double ReynoldsLeastSommerfeld(double slenderness) => FilmTable.LeastSommerfeld(slenderness);

    /// <summary>The minimum film variable, h0 / c.</summary>
    public static double ReynoldsFilm(double slenderness, double sommerfeld) => FilmTable.FilmRatio(slenderness, sommerfeld);

    /// <summary>The angle from the load line to the thinnest film, in radians.</summary>
    public static double ReynoldsAttitude(double slenderness, double sommerfeld) => FilmTable.Value(FilmVariable.Attitude, slenderness, sommerfeld);

    /// <summary>The friction variable, (r/c) f.</summary>
    public static double ReynoldsFriction(double slenderness, double sommerfeld) => FilmTable.Value(FilmVariable.Friction, slenderness, sommerfeld);

    /// <summary>The flow variable, Q / (r c N l).</summary>
    public static double ReynoldsFlow(double slenderness, double sommerfeld) => FilmTable.Value(FilmVariable.Flow, slenderness, sommerfeld);

    /// <summary>The side-flow ratio, Qs / Q.</summary>
    public static double ReynoldsSideFlow(double slenderness, double sommerfeld) => FilmTable.Value(FilmVariable.SideFlow, slenderness, sommerfeld);

    /// <summary>The pressure ratio, P / p_max.</summary>
    public static double ReynoldsPressure(double slenderness, double sommerfeld) => FilmTable.Value(FilmVariable.Pressure, slenderness, sommerfeld);
}
