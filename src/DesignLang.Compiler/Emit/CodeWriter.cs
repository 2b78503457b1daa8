using System.Text;

namespace DesignLang.Compiler.Emit;

/// <summary>Lines of C#, indented by their blocks.</summary>
internal sealed class CodeWriter(int depth = 0)
{
    private readonly StringBuilder text = new();

    public bool HasComments { get; init; } = true;

    public bool IsEmpty => text.Length == 0;

    public void Line(string line = "") => text.Append(' ', line.Length == 0 ? 0 : 4 * depth).Append(line).Append('\n');

    public void Comment(string comment)
    {
        if (HasComments)
        {
            Line("// " + CSharp.Comment(comment));
        }
    }

    public void Block(string header, Action body, string after = "")
    {
        Line(header);
        Line("{");
        depth++;
        body();
        depth--;
        Line("}" + after);
    }

    public void Append(CodeWriter other) => text.Append(other.text);

    public override string ToString() => text.ToString();
}
