using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Tables;

/// <summary>Splits CSV text into rows of cells.</summary>
internal static class CsvRows
{
    private static readonly char[] Invisible = ['\uFEFF', '\u200B', '\u200E', '\u200F'];

    /// <summary>The rows from an offset on, leaving out those that are empty.</summary>
    public static IEnumerable<RawRow> Read(SourceFile file, int offset, char delimiter)
    {
        var broken = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = delimiter == '\t' ? [' ', '\u00A0'] : [' ', '\u00A0', '\t'],

            // A quote inside a cell is an inch mark.
            BadDataFound = bad => broken |= bad.Field.TrimStart().StartsWith('"'),
        };
        using var parser = new CsvParser(new StringReader(file.Text[offset..]), configuration);
        var afterEmpty = false;
        for (var start = offset; parser.Read(); start = offset + (int)parser.CharCount)
        {
            var cells = new string[parser.Count];
            for (var i = 0; i < cells.Length; i++)
            {
                var cell = parser[i];
                broken |= IsDittoMarks(cell, delimiter);
                cells[i] = Clean(cell);
            }

            var end = Math.Min(offset + (int)parser.CharCount, file.Text.Length);
            var span = new SourceSpan(file, start, file.Text.AsSpan(start, end - start).TrimEnd("\r\n").Length);
            var row = new RawRow(cells, span) { FollowsEmptyRow = afterEmpty, HasBrokenQuote = broken };
            (afterEmpty, broken) = (IsDecoration(row), false);
            if (!afterEmpty || row.HasBrokenQuote)
            {
                yield return row;
            }
        }
    }

    // Empty, a rule of dashes, or the fence that comes along when a table is copied from Markdown.
    private static bool IsDecoration(RawRow row) =>
        Array.TrueForAll(row.Cells, cell => cell.AsSpan().Trim("-–—=").IsEmpty) || row[0].StartsWith("```", StringComparison.Ordinal);

    // Two lone quotes in different rows read as one quoted cell, which would swallow a row.
    private static bool IsDittoMarks(string cell, char delimiter) =>
        cell.Length > 1 && cell[^1] == delimiter && cell.AsSpan().ContainsAny('\r', '\n');

    private static string Clean(string cell)
    {
        cell = cell.Trim().Trim(Invisible).Trim().Replace('\u00A0', ' ');

        // ="007" is how a spreadsheet is made to keep leading zeros.
        return cell is ['=', '"', .. var inner, '"'] ? inner : cell;
    }
}
