using System.Text;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Formatting;

/// <summary>Lays a script out in the one style. Only white space changes, and the author's line breaks stay.</summary>
internal static class ScriptFormatter
{
    /// <summary>The formatted text, or null when the file has syntax errors.</summary>
    public static string? Format(SourceFile file)
    {
        if (ScriptParser.Parse(file).Diagnostics.Count > 0)
        {
            return null;
        }

        var lines = LineLayout.Of(file);
        Alignment.Apply(lines);

        // A checkout with Windows line ends must not count as unformatted.
        var lineEnd = file.Text.IndexOf('\n') is > 0 and var first && file.Text[first - 1] == '\r' ? "\r\n" : "\n";
        var text = new StringBuilder(file.Text.Length);
        foreach (var line in lines)
        {
            text.Append(line.FollowsBlank && text.Length > 0 ? lineEnd : "").Append(line.Code).Append(line.Comment).Append(lineEnd);
        }

        return text.ToString();
    }
}
