using System.ComponentModel;
using System.Globalization;

namespace DesignLang.Runtime.Library;

// Takes a fit such as "H7/s6" apart. What the letters and grades mean is in stdlib/fits.mdl.
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Externs
{
    /// <summary>Whether <paramref name="fit"/> is well written and has a class for <paramref name="part"/>: "hole" or "shaft".</summary>
    public static bool FitNames(string fit, string part) => FitClass(fit, part) is not null;

    /// <summary>The letters of the part's tolerance class in lower case, or null when there is none.</summary>
    public static string? FitLetter(string fit, string part) => FitClass(fit, part)?.Letters;

    /// <summary>The grade of the part's tolerance class, where IT01 is -1, or NaN when there is none.</summary>
    public static double FitGrade(string fit, string part) => FitClass(fit, part)?.Grade ?? double.NaN;

    private static (string Letters, int Grade)? FitClass(string fit, string part)
    {
        var rest = fit.AsSpan().Trim();
        var hole = ReadFitClass(ref rest, isHole: true);
        if (hole is not null && rest is ['/' or '-', _, ..])
        {
            rest = rest[1..].TrimStart();
        }

        var shaft = ReadFitClass(ref rest, isHole: false);
        return !rest.IsEmpty ? null : part == "hole" ? hole : shaft;
    }

    private static (string Letters, int Grade)? ReadFitClass(ref ReadOnlySpan<char> rest, bool isHole)
    {
        var letterCount = rest.IndexOfAnyInRange('0', '9');
        if (letterCount < 1)
        {
            return null;
        }

        // Older drawings write the symmetric hole as Js.
        var letters = rest[..letterCount] is "Js" ? "JS" : rest[..letterCount].ToString();
        var tail = rest[letterCount..];
        var digits = tail.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? tail[..end] : tail;
        if (!letters.All(isHole ? char.IsAsciiLetterUpper : char.IsAsciiLetterLower) || digits is not ([_] or "01" or [not '0', _]))
        {
            return null;
        }

        rest = tail[digits.Length..].TrimStart();
        return (string.Concat(letters.Select(char.ToLowerInvariant)), digits is "01" ? -1 : int.Parse(digits, CultureInfo.InvariantCulture));
    }
}
