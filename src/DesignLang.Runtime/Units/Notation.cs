using System.Text;

namespace DesignLang.Runtime.Units;

/// <summary>Turns the signs of print into those of a keyboard.</summary>
internal static class Notation
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string SuperscriptValues = "0123456789-+";
    private const string Fractions = "½¼¾⅛⅜⅝⅞⅓⅔";
    private const string FractionValues = "1/21/43/41/83/85/87/81/32/3";

    /// <summary><c>N·m⁻¹</c> becomes <c>N*m^-1</c>, <c>1½</c> becomes <c>1 1/2</c>, and any white space a plain space.</summary>
    public static string ToAscii(string text)
    {
        if (Ascii.IsValid(text) && !text.AsSpan().ContainsAny('\t', '\r', '\n'))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length + 4);
        var raised = false;
        foreach (var c in text)
        {
            var superscript = Superscripts.IndexOf(c, StringComparison.Ordinal);
            var fraction = Fractions.IndexOf(c, StringComparison.Ordinal);
            if (superscript >= 0)
            {
                plain.Append(raised ? "" : "^").Append(SuperscriptValues[superscript]);
            }
            else if (fraction >= 0)
            {
                plain.Append(plain.Length > 0 && char.IsAsciiDigit(plain[^1]) ? " " : "").Append(FractionValues, 3 * fraction, 3);
            }
            else
            {
                // A digit after a superscript must not join the exponent.
                plain.Append(raised && (char.IsAsciiDigit(c) || c == '.') ? " " : "").Append(Sign(c));
            }

            raised = superscript >= 0;
        }

        return plain.ToString();
    }

    /// <summary>East Asian keyboards type wide forms of the ASCII characters.</summary>
    public static char FromFullWidth(char c) => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c;

    private static char Sign(char c) => c switch
    {
        '−' or '–' or '‐' or '‑' => '-',
        '·' or '×' or '⋅' or '∙' => '*',
        '⁄' or '∕' => '/',
        _ => char.IsWhiteSpace(c) ? ' ' : FromFullWidth(c),
    };
}
