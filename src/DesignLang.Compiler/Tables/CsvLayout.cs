using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Tables;

/// <summary>Finds the table in a CSV file: its delimiter, its header and the rows that hold data.</summary>
internal static class CsvLayout
{
    // In order of preference: commas are common inside the cells of other files, but not the reverse.
    private const string Delimiters = "\t;,|";
    private const char NoDelimiter = '\u001F';
    private const int SampleRows = 200;

    public static Grid? Read(SourceFile file, Func<string, Unit?> own, List<Diagnostic> diagnostics)
    {
        var declared = SeparatorLine(file.Text, out var offset);
        var delimiter = declared ?? Detect(file, own);
        var rows = CsvRows.Read(file, offset, delimiter).Take(Limits.Items + SampleRows + 1).ToList();
        var at = new HeaderFinder(rows[..Math.Min(rows.Count, SampleRows)], own).Find();
        var problem = rows.Where((row, i) => row.HasBrokenQuote && (i >= at || row.Span.Text.AsSpan().ContainsAny('\r', '\n')))
            .Select(row => TableFileErrors.BrokenQuote(row.Span)).FirstOrDefault();
        if (problem is not null || at < 0)
        {
            diagnostics.Add(problem ?? TableFileErrors.NoHeader(rows.Count > 0 ? rows[0].Span : new SourceSpan(file, 0, 0)));
            return null;
        }

        var header = rows[at];
        var units = HeaderFinder.IsUnitsRow(rows, at + 1, own) ? rows[at + 1] : null;
        var data = DataRows(header, rows[(at + (units is null ? 1 : 2))..]);
        problem = data.Count > Limits.Items || rows.Count > Limits.Items + SampleRows
            ? TableFileErrors.TooManyRows(header.Span)
            : Misfit(header, data, delimiter) is { } misfit ? TableFileErrors.WrongCellCount(misfit, header.Width, delimiter == ',') : null;
        if (problem is not null)
        {
            diagnostics.Add(problem);
            return null;
        }

        if (data.Count > 1 && IsTotal(data[^1]))
        {
            diagnostics.Add(TableFileErrors.TotalLeftOut(data[^1]));
            data.RemoveAt(data.Count - 1);
        }

        return new Grid(header, units, data, delimiter == ',' || (delimiter == NoDelimiter && !data.Any(row => row[0].Contains(','))));
    }

    // Excel's "sep=;" on the first line.
    private static char? SeparatorLine(string text, out int end)
    {
        var line = text.AsSpan(0, Math.Max(text.AsSpan().IndexOfAny('\r', '\n'), 0));
        var words = line.Trim(" \"");
        var declares = words.Length > 4 && words.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && words[4] is '\t' or (> ' ' and <= '~' and not '"');
        end = declares ? line.Length : 0;
        return !declares ? null : words[4..] is @"\t" ? '\t' : words[4];
    }

    private static char Detect(SourceFile file, Func<string, Unit?> own)
    {
        var (best, bestFit) = (NoDelimiter, 0);
        var present = "";
        foreach (var delimiter in Delimiters)
        {
            if (!file.Text.Contains(delimiter, StringComparison.Ordinal))
            {
                continue;
            }

            present += delimiter;
            var rows = Sample(file, delimiter);
            var at = new HeaderFinder(rows, own).Find();
            var fit = at < 0 || rows[at].Cells.Length < 2 ? 0 : 1 + rows.Skip(at).Count(row => Fits(row, rows[at]));
            (best, bestFit) = fit > bestFit ? (delimiter, fit) : (best, bestFit);
        }

        if (bestFit > 0 || present.Length == 0)
        {
            return best;
        }

        // Either one column, perhaps with decimal commas, or no header at all.
        var lines = Sample(file, NoDelimiter);
        var header = new HeaderFinder(lines, own).Find();
        return header >= 0 && !lines[header][0].AsSpan().ContainsAny(present) ? NoDelimiter : present[0];
    }

    private static List<RawRow> Sample(SourceFile file, char delimiter) => [.. CsvRows.Read(file, 0, delimiter).Take(SampleRows)];

    private static bool Fits(RawRow row, RawRow header) =>
        row.Cells.Length > 1 && row.Width <= header.Width && !row.HasBrokenQuote && !Array.Exists(row.Cells, HoldsAnotherDelimiter);

    // As `a,` does when tabs are only padding, and `a;20;12` when commas are decimal.
    private static bool HoldsAnotherDelimiter(string cell) =>
        cell is [.., ',' or ';'] or [';', ..]
        || (Math.Max(cell.LastIndexOf(';'), cell.LastIndexOf('\t')) is >= 0 and var at && NumberCell.IsNumber(cell[(at + 1)..]));

    private static List<RawRow> DataRows(RawRow header, List<RawRow> rows)
    {
        var notes = rows.FindLastIndex(row => row.Filled > 1) + 1;
        var footer = header.Filled > 1 && notes > 0 ? rows.FindIndex(notes, row => row.FollowsEmptyRow && IsProse(row, rows[notes - 1])) : -1;
        return [.. rows.Take(footer < 0 ? rows.Count : footer).Where(row => !IsComment(row) && !(header.Filled > 1 && row.Cells.SequenceEqual(header.Cells)))];
    }

    // A note under the table, as against a key whose cells are all empty.
    private static bool IsProse(RawRow row, RawRow lastData) =>
        row[row.Width - 1] is var text && (text[0] == '*' || text.Contains(": ", StringComparison.Ordinal) || Words(text) > Words(lastData[0]) + 2);

    private static int Words(string text) => text.AsSpan().Count(' ') + 1;

    private static bool IsTotal(RawRow row) =>
        row.Cells.First(cell => cell.Length > 0).TrimEnd(':').ToUpperInvariant() is "TOTAL" or "TOTALS" or "GRAND TOTAL" or "SUM" or "SUMME";

    // Not #10, which is a screw size.
    private static bool IsComment(RawRow row) => row.Cells is [['#', ' ', ..]];

    private static RawRow? Misfit(RawRow header, List<RawRow> rows, char delimiter)
    {
        // In `a,1,200,` an unquoted comma has pushed a number into a cell that was empty.
        var othersFit = delimiter == ',' && rows.Any(row => row.Cells.Length == header.Cells.Length);
        return rows.Find(row => row.Width > header.Width || (othersFit && row.Cells.Length > header.Cells.Length && HasSplitNumber(row)));
    }

    private static bool HasSplitNumber(RawRow row) => row.Cells.Zip(row.Cells.Skip(1)).Any(pair =>
        pair is ([.., >= '0' and <= '9'], [>= '0' and <= '9', ..]) && pair.First.TrimStart('-').All(char.IsAsciiDigit)
        && row.Span.Text.Contains($"{pair.First},{pair.Second}", StringComparison.Ordinal));
}
