namespace DesignLang.Runtime.Units;

/// <summary>The language's one rule of equality, which absorbs the rounding of unit conversions.</summary>
internal static class Tolerance
{
    public const double Relative = 1e-12;

    public static bool Equal(double a, double b) => a == b || Math.Abs(a - b) < Relative * Math.Max(Math.Abs(a), Math.Abs(b));

    /// <summary>-1, 0 or 1, where values that are <see cref="Equal"/> give 0.</summary>
    public static int Compare(double a, double b) => Equal(a, b) ? 0 : a < b ? -1 : 1;

    /// <summary>A sum in which equal and opposite values cancel exactly.</summary>
    public static double Add(double a, double b)
    {
        var sum = a + b;
        return Math.Abs(sum) < Relative * Math.Abs(a) ? 0 : sum;
    }
}
