using DesignLang.Compiler.Syntax;

namespace DesignLang.Compiler.Formatting;

/// <summary>An open bracket, or the file itself, and how the lines inside it are indented.</summary>
/// <param name="outer">The indent of its closing bracket.</param>
/// <param name="inner">The indent of the items inside.</param>
internal sealed class Bracket(LexemeKind kind, int outer, int inner)
{
    public LexemeKind Kind { get; } = kind;

    public int Outer { get; } = outer;

    public int Inner { get; } = inner;

    /// <summary>The indent of the latest line that began directly inside; a bracket that opens here hangs from it.</summary>
    public int Latest { get; set; } = outer;

    public bool IsBody => Kind is LexemeKind.OpenElement or LexemeKind.OpenTable;
}
