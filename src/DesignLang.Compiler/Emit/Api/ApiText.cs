using System.Security;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace DesignLang.Compiler.Emit.Api;

/// <summary>The lines of the typed API's source, and the one place where a user's text is escaped for them.</summary>
internal sealed class ApiText
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool isFirstMember = true;

    public static string Literal(string value) => SymbolDisplay.FormatLiteral(value, quote: true);

    /// <summary>Text for a documentation comment, which nothing in it can end.</summary>
    public static string Xml(string value) => SecurityElement.Escape(string.Concat(value.EnumerateRunes().Select(
        rune => Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029 or 0xFFFE or 0xFFFF ? " " : rune.ToString())));

    public void Line(string line = "") => text.Append(' ', line.Length == 0 ? 0 : 4 * depth).Append(line).Append('\n');

    /// <summary>A member, set apart from the one before it.</summary>
    /// <param name="summary">In XML; null for a member that is not public.</param>
    public void Member(string? summary, string declaration, params string[] moreDocumentation)
    {
        if (!isFirstMember)
        {
            Line();
        }

        foreach (var line in summary is null ? [] : moreDocumentation.Prepend($"<summary>{summary}</summary>"))
        {
            Line("/// " + line);
        }

        Line(declaration);
        isFirstMember = false;
    }

    public void Open(string bracket = "{")
    {
        Line(bracket);
        depth++;
        isFirstMember = true;
    }

    public void Close(string bracket = "}")
    {
        depth--;
        Line(bracket);
        isFirstMember = false;
    }

    public override string ToString() => text.ToString();
}
