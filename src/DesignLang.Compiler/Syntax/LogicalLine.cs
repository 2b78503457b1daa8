using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Syntax;

/// <summary>The tokens of one statement, or of one item of an element, however many lines they take.</summary>
internal sealed class LogicalLine(SourceSpan start, bool inElement)
{
    public List<Token> Tokens { get; } = [];

    public bool InElement { get; } = inElement;

    public SourceSpan Span { get; set; } = start;

    /// <summary>The first bracket that is never closed.</summary>
    public Token? Unclosed { get; set; }

    /// <summary>An element's body; its own tokens then stop at the <c>{</c>.</summary>
    public List<LogicalLine> Items { get; set; } = [];
}
