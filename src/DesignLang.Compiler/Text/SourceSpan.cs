using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Text;

/// <summary>A stretch of a source file, in UTF-16 units.</summary>
internal readonly record struct SourceSpan(SourceFile File, int Start, int Length)
{
    public int End => Start + Length;

    public string Text => File.Text.Substring(Start, Length);

    public Location Location => File.Locate(Start, Length);

    /// <summary>From the start of this span to the end of <paramref name="last"/>.</summary>
    public SourceSpan Through(SourceSpan last) => this with { Length = last.End - Start };

    public Fix ReplaceWith(string replacement) => new(Location, replacement);
}
