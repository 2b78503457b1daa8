using System.Globalization;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Checking;

/// <summary>Tolerances and distributions that say something other than what was probably meant. Each method returns a warning or null.</summary>
internal static class ScatterSlips
{
    public static Diagnostic? InTolerance(ValueSymbol input)
    {
        if (input.Tolerance is not var (lower, upper) || NominalOf(input) is not { } nominal
            || Constants.OfScript.Fold(lower) is not double low || Constants.OfScript.Fold(upper) is not double high
            || low * nominal <= 0 || high * nominal <= 0 || low > nominal || high < nominal)
        {
            return null;
        }

        var unit = Display.ThroughNames(upper) ?? input.ShownIn;
        var meant = unit is null && input.Type is QuantityType { Dimension.IsNone: false }
            ? $"{lower.Span.Text} - ({input.Value!.Span.Text}) .. {upper.Span.Text} - ({input.Value.Span.Text})"
            : $"{Written(low - nominal)} .. {Written(high - nominal)}";
        return LooksLikeLimits(input, lower, upper, meant);

        string Written(double deviation) =>
            string.Create(CultureInfo.InvariantCulture, $"{deviation / (unit?.Factor ?? 1):G9} {unit?.Symbol}").TrimEnd();
    }

    /// <summary>The same slip in shares of the nominal value: <c>tolerance 90 % .. 110 %</c>.</summary>
    public static Diagnostic? InShares(ValueSymbol input)
    {
        if (input.Tolerance is not var (lower, upper) || ShareIn(lower) is not { } low || ShareIn(upper) is not { } high || low is <= 0 or > 1 || high < 1)
        {
            return null;
        }

        var meant = string.Create(CultureInfo.InvariantCulture, $"{100 * (low - 1):G9} % .. {100 * (high - 1):G9} %");
        return LooksLikeLimits(input, lower, upper, meant);

        double? ShareIn(Expr deviation) =>
            deviation is Product { Factors: [var share, { Value: BuiltinCall { Arguments: [ValueRef own] } }] } && own.Symbol == input
                ? Constants.OfScript.Fold(share.Value) as double?
                : null;
    }

    // Of a nominal value of 1 both readings agree, and of 0 a share means nothing.
    public static Diagnostic? InDistribution(ValueSymbol input) =>
        input.Distribution is { Name: "normal" or "lognormal", Arguments: [_, var stdev] }
        && IsPercent(Display.ThroughNames(stdev)) && !IsPercent(input.ShownIn) && NominalOf(input) is not (0 or 1)
            ? Diagnostic.Warning(
                "MDL1023", stdev.Span.Location, $"`{stdev.Span.Excerpt()}` is the standard deviation itself here, and not a share of `{input.Name}`",
                $"write `{stdev.Span.Excerpt()} * {input.Name}` for a share, or else a plain number without `%`")
            : null;

    public static bool IsPercent(Runtime.Units.Unit? unit) => unit?.Symbol is "%" or "percent";

    private static Diagnostic LooksLikeLimits(ValueSymbol input, Expr lower, Expr upper, string meant) => Diagnostic.Warning(
        "MDL1022", lower.Span.Through(upper.Span).Location, $"a tolerance gives deviations, which are added to `{input.Name}`, but these look like its limits",
        $"write `tolerance {meant}`");

    private static double? NominalOf(ValueSymbol input) => (input.Default ?? input.Value) is { } value ? Constants.OfScript.Fold(value) as double? : null;
}
