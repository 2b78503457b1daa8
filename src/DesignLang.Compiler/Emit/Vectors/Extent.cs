namespace DesignLang.Compiler.Emit.Vectors;

/// <summary>
/// The least and the greatest that a value can be over many points. For a mask, 0 is false and 1 true.
/// Rounding keeps order, so the ends of a sum, product or root need no margin.
/// </summary>
internal readonly record struct Extent(double Low, double High)
{
    /// <summary>Any value at all, NaN included.</summary>
    public static Extent Unknown => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Extent Undecided => new(0, 1);

    public bool IsKnown => double.IsFinite(Low) && double.IsFinite(High);

    public bool IsPoint => Low == High;

    public static Extent At(double value) => Between(value, value);

    public static Extent Between(double a, double b) => double.IsFinite(a) && double.IsFinite(b) ? new(Math.Min(a, b), Math.Max(a, b)) : Unknown;

    public Extent Union(Extent other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>The extent of an operation, from those of its operands; an absent operand repeats the first.</summary>
    public static Extent Of(Op op, Extent a, Extent b, Extent c) => op switch
    {
        Op.And or Op.Min when a.IsKnown && b.IsKnown => new(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High)),
        Op.Or or Op.Max when a.IsKnown && b.IsKnown => new(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High)),
        Op.Not => new(1 - a.High, 1 - a.Low),
        Op.Select => a.Low == 1 ? b : a.High == 0 ? c : b.Union(c),
        Op.Less => !a.IsKnown || !b.IsKnown ? Undecided : new(a.High < b.Low ? 1 : 0, a.Low < b.High ? 1 : 0),
        _ when !a.IsKnown || !b.IsKnown => Unknown,
        Op.Add => Between(a.Low + b.Low, a.High + b.High),
        Op.Subtract => Between(a.Low - b.High, a.High - b.Low),
        Op.Multiply => Between(a.Low * b.Low, a.Low * b.High).Union(Between(a.High * b.Low, a.High * b.High)),
        Op.Divide when b.Low > 0 || b.High < 0 => Between(a.Low / b.Low, a.Low / b.High).Union(Between(a.High / b.Low, a.High / b.High)),
        Op.Square => Of(Op.Abs, a, a, a).Through(x => x * x),
        Op.Abs => new(a.Low > 0 ? a.Low : Math.Max(-a.High, 0), Math.Max(-a.Low, a.High)),
        Op.Sqrt => a.Through(Math.Sqrt),
        Op.Exp => a.Through(Math.Exp).Widened(),
        Op.Log => a.Through(Math.Log).Widened(),
        Op.Power when a.Low >= 0 => Powers(a.Low, b).Union(Powers(a.High, b)).Widened(),
        Op.Sin => Wave(a, Math.Sin),
        Op.Cos => Wave(a, Math.Cos),
        _ => Unknown,
    };

    /// <param name="monotonic">A function that only rises or only falls.</param>
    public Extent Through(Func<double, double> monotonic) => Between(monotonic(Low), monotonic(High));

    private static Extent Powers(double x, Extent y) => Between(Math.Pow(x, y.Low), Math.Pow(x, y.High));

    // Neither wave is steeper than 1.
    private static Extent Wave(Extent angle, Func<double, double> wave)
    {
        var (middle, reach) = (wave((angle.Low + angle.High) / 2), (angle.High - angle.Low) / 2);
        return new Extent(Math.Max(middle - reach, -1), Math.Min(middle + reach, 1)).Widened();
    }

    // The vector forms of the higher functions round differently from the scalar ones.
    private Extent Widened() => IsPoint ? this : new(Low - (2e-13 * Math.Abs(Low)), High + (2e-13 * Math.Abs(High)));
}
