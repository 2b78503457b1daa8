using System.ComponentModel;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Units;

namespace DesignLang.Runtime.Operations;

/// <summary>The values that a member may take. An open end is infinite.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Bounds(double Lower, bool IncludesLower, double Upper, bool IncludesUpper)
{
    public static Bounds Anything => new(double.NegativeInfinity, false, double.PositiveInfinity, false);

    public static Bounds Positive => new(0, false, double.PositiveInfinity, false);

    public static Bounds NotNegative => new(0, true, double.PositiveInfinity, false);

    public bool Contains(double value) =>
        double.IsFinite(value)
        && Tolerance.Compare(value, Lower) >= (IncludesLower ? 0 : 1)
        && Tolerance.Compare(value, Upper) <= (IncludesUpper ? 0 : -1);

    /// <summary>"from 1 mm to 10 mm", "above 0 mm", or nothing when both ends are open.</summary>
    internal string Describe(QuantityShape shape, UnitSystem system)
    {
        var low = double.IsFinite(Lower) ? shape.Format(Lower, system) : null;
        var high = double.IsFinite(Upper) ? shape.Format(Upper, system) : null;
        if (low is not null && high is not null && IncludesLower && IncludesUpper)
        {
            return $"from {low} to {high}";
        }

        string?[] ends =
        [
            low is null ? null : IncludesLower ? $"at least {low}" : $"above {low}",
            high is null ? null : IncludesUpper ? $"at most {high}" : $"below {high}",
        ];
        return string.Join(" and ", ends.OfType<string>());
    }
}
