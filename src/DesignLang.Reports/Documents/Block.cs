using DesignLang.Reports.Charts;
using DesignLang.Reports.Formulas;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Reports.Documents;

/// <summary>A sheet, before it takes the form of HTML, Markdown or a terminal's text. All its strings are plain text.</summary>
/// <param name="Footer">What it was made from.</param>
internal sealed record Document(string Title, IReadOnlyList<Block> Blocks, IReadOnlyList<string> Footer);

internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>The verdict on the whole sheet.</summary>
/// <param name="IsGood">Null when there are only warnings.</param>
internal sealed record Banner(string Text, bool? IsGood) : Block;

internal sealed record Message(Diagnostic Diagnostic) : Block
{
    public string Title => $"{(Diagnostic.IsError ? "Error" : "Warning")} {Diagnostic.Code}"
        + (Diagnostic.Location is { } place ? $", line {place.Line} of {Path.GetFileName(place.File)}" : "");
}

/// <summary>Words, and the mathematics that they lead into.</summary>
internal sealed record Phrase(string Text, Formula? Math = null)
{
    public bool? Passed { get; init; }

    public static string Verdict(bool passed) => passed ? "PASS" : "FAIL";
}

/// <summary>One value or one condition, with its working.</summary>
internal sealed record Derivation(Formula Math) : Block
{
    public string? Description { get; init; }

    /// <summary>The words that join it to the line above, such as <c>where</c>.</summary>
    public string? Lead { get; init; }

    public string? Source { get; init; }

    /// <summary>How it came about, such as <c>backwards</c> or <c>default</c>.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    public bool? Passed { get; init; }

    public IReadOnlyList<Phrase> Remarks { get; init; } = [];

    /// <summary>The working of the calls, searches and instances in it.</summary>
    public IReadOnlyList<Block> Inner { get; init; } = [];
}

internal enum GroupKind
{
    /// <summary>An instance.</summary>
    Panel,
    Steps,

    /// <summary>Short entries, which may stand side by side.</summary>
    Compact,
    Folded,
}

internal sealed record Group(GroupKind Kind, Phrase Title, IReadOnlyList<Block> Blocks) : Block
{
    public string? Subtitle { get; init; }
}

internal sealed record Grid(IReadOnlyList<Phrase> Headings, IReadOnlyList<IReadOnlyList<Phrase>> Rows) : Block;

internal sealed record Picture(Chart Chart, IReadOnlyList<Phrase> Remarks) : Block;
