namespace DesignLang.Reports.Formulas;

/// <summary>Cuts a unit's symbol at its exponents, so that they can be raised.</summary>
internal static class UnitPowers
{
    /// <summary><c>W/(m^2·K)</c> gives <c>W/(m</c> with 2, and then <c>·K)</c>.</summary>
    public static IEnumerable<(string Text, string? Exponent)> Of(string unit)
    {
        // After a number, "1/s" would read as more digits.
        var rest = unit is ['1', '/', .. var name] && name.All(char.IsLetter) ? name + "^-1" : unit.Replace("delta_deg", "Δ°", StringComparison.Ordinal);
        while (rest.IndexOf('^', StringComparison.Ordinal) is >= 0 and var caret)
        {
            var after = rest[(caret + 1)..];
            var length = after.StartsWith('(') ? after.IndexOf(')', StringComparison.Ordinal) + 1 : after.TakeWhile(c => char.IsAsciiDigit(c) || c is '-' or '.').Count();
            yield return (rest[..caret], after[..length].Trim('(', ')'));
            rest = after[length..];
        }

        if (rest.Length > 0)
        {
            yield return (rest, null);
        }
    }
}
