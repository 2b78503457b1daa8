using System.Text;

namespace DesignLang.Reports.Html;

/// <summary>A user's text reaches HTML, MathML and SVG only through here, so it stays text.</summary>
internal static class Markup
{
    /// <summary>Safe between tags and inside a double-quoted attribute, in HTML and in XML.</summary>
    public static string Escape(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            safe.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\t' or '\n' or '\r' => " ",

                // Controls, and the marks that would reverse the text around them.
                < ' ' or (>= 0x7F and <= 0x9F) or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF => "\uFFFD",
                _ => rune.ToString(),
            });
        }

        return safe.ToString();
    }
}
