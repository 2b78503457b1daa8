using System.Globalization;
using System.Text;

namespace DesignLang.Runtime.Output;

/// <summary>A user's text on its way to a terminal, where it must neither move the cursor nor break the columns.</summary>
internal static class TerminalText
{
    private const string Tab = "    ";
    private const string Blanks = "                                                                                                    ";

    /// <summary>Control characters become their visible symbols, and a tab becomes spaces.</summary>
    public static string Harmless(string text)
    {
        if (IsPlain(text))
        {
            return text;
        }

        var safe = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            safe.Append(rune.Value switch
            {
                '\t' => Tab,
                < ' ' => char.ConvertFromUtf32(0x2400 + rune.Value),
                (>= 0x7F and <= 0x9F) or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) => "\uFFFD",
                _ => rune.ToString(),
            });
        }

        return safe.ToString();
    }

    /// <summary>The columns that harmless text takes up.</summary>
    public static int Width(string text)
    {
        if (IsPlain(text))
        {
            return text.Length;
        }

        var width = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            width += Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format ? 0
                : IsWide(rune.Value) ? 2 : 1;
        }

        return width;
    }

    /// <summary>The spaces that fill a column of this width beside the text. Cutting them from a constant needs no JIT.</summary>
    public static string Padding(string text, int width) => Blanks[..Math.Clamp(width - Width(text), 0, Blanks.Length)];

    public static string Shorten(string text, int length) => text.Length <= length ? text : string.Concat(text.AsSpan(0, length - 3), "...");

    /// <summary>"1 check", "2 checks".</summary>
    public static string Count(int count, string noun) => count.ToString(CultureInfo.InvariantCulture) + " " + noun + (count == 1 ? "" : "s");

    private static bool IsPlain(string text)
    {
        foreach (var c in text)
        {
            if (c is < ' ' or (> '~' and < '\u00AE') or >= '\u0300')
            {
                return false;
            }
        }

        return true;
    }

    // The blocks of East Asian scripts and of emoji.
    private static bool IsWide(int code) => code is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
        or (>= 0xF900 and <= 0xFAFF) or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF00 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6)
        or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD);
}
