namespace DesignLang.Runtime.Units;

/// <summary>The exponents of the base quantities. Angle is one of them, so that 2π cannot get lost.</summary>
internal readonly record struct Dimension(
    Rational Length = default,
    Rational Mass = default,
    Rational Time = default,
    Rational Temperature = default,
    Rational Angle = default,
    Rational Current = default,
    Rational Amount = default)
{
    public static Dimension None => default;

    public static Dimension OfAngle => new(Angle: 1);

    public static Dimension OfTemperature => new(Temperature: 1);

    public bool IsNone => this == None;

    /// <summary>The dimension where a product ends: beside a mass, an angle is taken in radians and dropped.</summary>
    public Dimension Settled => Mass.Sign == 0 ? this : WithoutAngle;

    public Dimension WithoutAngle => this with { Angle = default };

    public static Dimension operator *(Dimension a, Dimension b) => new(
        a.Length + b.Length, a.Mass + b.Mass, a.Time + b.Time, a.Temperature + b.Temperature,
        a.Angle + b.Angle, a.Current + b.Current, a.Amount + b.Amount);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Pow(-1);

    // The generated Equals goes through a comparer that the JIT must build first, and the generated ToString never ends.
    public bool Equals(Dimension other) =>
        Length.Equals(other.Length) && Mass.Equals(other.Mass) && Time.Equals(other.Time) && Temperature.Equals(other.Temperature)
        && Angle.Equals(other.Angle) && Current.Equals(other.Current) && Amount.Equals(other.Amount);

    public override int GetHashCode() => HashCode.Combine(Length, Mass, Time, Temperature, Angle, Current, Amount);

    public override string ToString() => $"L^{Length} M^{Mass} T^{Time} K^{Temperature} rad^{Angle} A^{Current} mol^{Amount}";

    public Dimension Pow(Rational exponent) => new(
        Length * exponent, Mass * exponent, Time * exponent, Temperature * exponent,
        Angle * exponent, Current * exponent, Amount * exponent);
}
