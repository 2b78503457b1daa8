namespace DesignLang.Reports.Reference;

/// <summary>What the reference says about one name, before it is laid out for a terminal, a page or an editor.</summary>
/// <param name="Heading">How it is declared, such as <c>fn area(d: Length): Area</c>.</param>
internal sealed record Article(string Heading, string? Description, string? Source, IReadOnlyList<Passage> Passages);

internal abstract record Passage(string? Title);

internal sealed record Prose(string Text) : Passage((string?)null);

/// <summary>Lines of a script.</summary>
internal sealed record Listing(string? Title, IReadOnlyList<string> Lines) : Passage(Title);

/// <param name="CodeColumns">How many columns, from the left, hold code rather than words.</param>
internal sealed record Grid(string? Title, IReadOnlyList<string> Header, IReadOnlyList<string[]> Rows, int CodeColumns) : Passage(Title)
{
    /// <summary>The columns that are not empty throughout.</summary>
    public IReadOnlyList<int> FilledColumns { get; } = [.. Enumerable.Range(0, Header.Count).Where(column => Rows.Any(row => row[column].Length > 0))];
}
