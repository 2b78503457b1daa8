using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Tables;

/// <summary>A header and the rows under it, still as text.</summary>
/// <param name="Units">A row under the header that holds its units.</param>
/// <param name="CommaSeparated">Then a point is a decimal point unless the cells say otherwise.</param>
internal sealed record Grid(RawRow Header, RawRow? Units, List<RawRow> Rows, bool CommaSeparated);

/// <summary>One row's cells, without padding and quotes.</summary>
internal sealed class RawRow(string[] cells, SourceSpan span, IReadOnlyList<CellSyntax>? script = null)
{
    public string[] Cells { get; } = cells;

    public SourceSpan Span { get; } = span;

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width { get; } = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;

    public int Filled => Cells.Count(cell => cell.Length > 0);

    public bool FollowsEmptyRow { get; init; }

    /// <summary>A cell opens a quote that does not close where the cell ends.</summary>
    public bool HasBrokenQuote { get; init; }

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static RawRow FromScript(IReadOnlyList<CellSyntax> cells) =>
        new([.. cells.Select(cell => cell.Text)], cells[0].Span.Through(cells[^1].Span), cells);

    /// <summary>Quotes make a cell text in a script. In a CSV file they only protect its commas.</summary>
    public bool IsQuotedText(int column) => script is not null && column < script.Count && script[column].Quoted;

    /// <summary>Where a cell stands. In a file it is searched for, since only a diagnostic needs it.</summary>
    public SourceSpan SpanOf(int column)
    {
        if (script is not null)
        {
            return column < script.Count ? script[column].Span : Span;
        }

        var text = Span.Text;
        var (start, end) = (0, 0);
        for (var i = 0; i <= column; i++)
        {
            start = text.IndexOf(this[i].Replace("\"", "\"\"", StringComparison.Ordinal), end, StringComparison.Ordinal);
            start = start >= 0 ? start : text.IndexOf(this[i], end, StringComparison.Ordinal);
            if (start < 0)
            {
                return Span;
            }

            end = start + this[i].Length;
        }

        return end > start ? new SourceSpan(Span.File, Span.Start + start, end - start) : Span;
    }
}
