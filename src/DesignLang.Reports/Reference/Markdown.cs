using System.Text;

namespace DesignLang.Reports.Reference;

/// <summary>Articles in Markdown, for the reference pages and for an editor.</summary>
internal static class Markdown
{
    private const string Specials = "\\*_[]<>|&~$`";

    /// <summary>All but the heading, as paragraphs.</summary>
    /// <param name="language">The tag of code fences.</param>
    public static IEnumerable<string> Paragraphs(Article article, string language) =>
        new[] { Words(article.Description ?? ""), article.Source is null ? "" : $"Source: {Words(article.Source)}" }
            .Concat(article.Passages.Select(passage => Of(passage, language))).Where(paragraph => paragraph.Length > 0);

    /// <summary>Text that stays text, but for what it puts in backticks.</summary>
    public static string Words(string text)
    {
        var parts = text.Split('`');
        var safe = new StringBuilder();
        for (var i = 0; i < parts.Length; i++)
        {
            var isCode = i % 2 == 1 && i < parts.Length - 1;
            safe.Append(isCode ? Code(parts[i]) : Escaped(i % 2 == 1 ? "`" + parts[i] : parts[i]));
        }

        return safe.ToString();
    }

    public static string Fence(IEnumerable<string> lines, string language)
    {
        var code = string.Join('\n', lines);
        var fence = Delimiter(code, "```");
        return $"{fence}{language}\n{code}\n{fence}";
    }

    /// <summary>A table's row, from cells that are Markdown already.</summary>
    public static string Row(IEnumerable<string> cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell.Replace("\\|", "|", StringComparison.Ordinal).Replace("|", "\\|", StringComparison.Ordinal).ReplaceLineEndings(" ")))} |";

    public static string Of(Passage passage, string language)
    {
        var body = passage switch
        {
            Grid { Rows.Count: > 0 } grid => string.Join('\n', Table(grid)),
            Listing { Lines.Count: > 0 } listing => Fence(listing.Lines, language),
            Prose prose => Words(prose.Text),
            _ => "",
        };
        return body.Length > 0 && passage.Title is { } title ? $"**{title}**\n\n{body}" : body;
    }

    private static IEnumerable<string> Table(Grid grid) =>
    [
        Row(grid.FilledColumns.Select(column => Words(grid.Header[column]))),
        Row(grid.FilledColumns.Select(_ => "---")),
        .. grid.Rows.Select(row => Row(grid.FilledColumns.Select(column => column < grid.CodeColumns ? Code(row[column]) : Words(row[column])))),
    ];

    private static string Code(string text) => text.Length == 0 ? "" : text.Contains('`', StringComparison.Ordinal) ? Escaped(text) : $"`{text}`";

    private static string Delimiter(string code, string least) => code.Contains(least, StringComparison.Ordinal) ? Delimiter(code, least + "`") : least;

    // An underscore inside a word marks nothing.
    private static string Escaped(string text) => string.Concat(text.Select((c, i) =>
        Specials.Contains(c, StringComparison.Ordinal) && !(c == '_' && i > 0 && i + 1 < text.Length && char.IsLetterOrDigit(text[i - 1]) && char.IsLetterOrDigit(text[i + 1]))
            ? $"\\{c}"
            : c.ToString()));
}
