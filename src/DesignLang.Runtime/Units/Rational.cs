using System.Globalization;

namespace DesignLang.Runtime.Units;

/// <summary>An exact fraction in lowest terms: the exponent of a dimension. Arithmetic throws on overflow.</summary>
internal readonly record struct Rational
{
    private const int LargestDenominator = 100_000;

    // Stored less one, so that default(Rational) is 0/1.
    private readonly int denominatorLessOne;

    public Rational(long numerator, long denominator)
    {
        var divisor = GreatestCommonDivisor(Math.Abs(numerator), Math.Abs(denominator)) * Math.Sign(denominator);
        Numerator = checked((int)(numerator / divisor));
        denominatorLessOne = checked((int)(denominator / divisor)) - 1;
    }

    public int Numerator { get; }

    public int Denominator => denominatorLessOne + 1;

    public int Sign => Math.Sign(Numerator);

    public bool IsInteger => Denominator == 1;

    public static implicit operator Rational(int whole) => new(whole, 1);

    public static Rational operator +(Rational a, Rational b) =>
        new(((long)a.Numerator * b.Denominator) + ((long)b.Numerator * a.Denominator), (long)a.Denominator * b.Denominator);

    public static Rational operator -(Rational a) => new(-(long)a.Numerator, a.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) =>
        new((long)a.Numerator * b.Numerator, (long)a.Denominator * b.Denominator);

    /// <summary>Recovers the fraction that a computed exponent such as 1/3 or 0.145 stands for.</summary>
    public static bool TryFrom(double value, out Rational fraction)
    {
        fraction = default;
        if (!(Math.Abs(value) <= 10_000))
        {
            return false;
        }

        // The convergents of the continued fraction.
        (long Numerator, long Denominator) previous = (1, 0), current = ((long)Math.Floor(value), 1);
        var rest = value - Math.Floor(value);
        while (Math.Abs(((double)current.Numerator / current.Denominator) - value) > 1e-14 * Math.Abs(value))
        {
            var term = Math.Floor(1 / rest);
            if (term * current.Denominator > LargestDenominator)
            {
                return false;
            }

            rest = (1 / rest) - term;
            (previous, current) = (current,
                (((long)term * current.Numerator) + previous.Numerator, ((long)term * current.Denominator) + previous.Denominator));
        }

        fraction = new Rational(current.Numerator, current.Denominator);
        return true;
    }

    public double ToDouble() => (double)Numerator / Denominator;

    public override string ToString() =>
        IsInteger ? Numerator.ToString(CultureInfo.InvariantCulture) : FormattableString.Invariant($"{Numerator}/{Denominator}");

    private static long GreatestCommonDivisor(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }
}
