using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Tables;

/// <summary>The rows under a header that hold data: not comments, subtitles, notes, totals or the header again.</summary>
internal sealed class DataRows
{
    private const int MostInterruptions = 5;

    private readonly TableFile file;
    private readonly RowSource source;
    private readonly Layout layout;
    private readonly int keyColumn;
    private readonly bool hasSeveralColumns;
    private readonly bool keysStartWithHash;
    private readonly bool hasScrewSizes;
    private readonly bool othersFit;
    private readonly int[] numberColumns;
    private readonly HashSet<int> keyShapes;
    private StrayRows? strays;
    private RawRow? last;

    public DataRows(TableFile file, RowSource source, Layout layout)
    {
        (this.file, this.source, this.layout) = (file, source, layout);
        var head = source.Head[layout.FirstData..];
        hasSeveralColumns = (layout.Header ?? head[0]).Filled > 1;
        var full = head.FindAll(row => row.Filled > 1 || !hasSeveralColumns);
        keyColumn = Enumerable.Range(0, layout.Width).FirstOrDefault(column => layout.Header?[column].Length > 0 || full.Exists(row => row[column].Length > 0));
        keyShapes = [.. full.Where(row => !row.HasCellsOf(layout.Header)).Select(row => ShapeOf(row[keyColumn]))];
        keysStartWithHash = full.Count > 0 && full.TrueForAll(row => row[0] is ['#', not ' ', ..]);
        hasScrewSizes = 2 * full.Count(row => row[0].StartsWith('#')) > full.Count;
        othersFit = source.Delimiter == ',' && head.Exists(row => row.Cells.Length == (layout.Header?.Cells.Length ?? layout.Width));
        var first = full.Find(row => row.HasNumber && !IsComment(row));
        numberColumns = [.. Enumerable.Range(0, layout.Width).Where(column => first is not null && NumberCell.IsNumber(first[column]))];
    }

    /// <summary>Those of the latest reading.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The rows of data among the first rows of the file.</summary>
    public IEnumerable<RawRow> Head => Select(source.Head.Skip(layout.FirstData));

    /// <exception cref="TableException">A row does not fit, or starts another table.</exception>
    public IEnumerable<RawRow> All => Select(source.From(layout.FirstData));

    private bool KeysHaveUnit => layout.Units?[0].Length > 0 || Heading.Read(layout.Header?[0] ?? "", file.Own).Unit is not null;

    /// <summary>Not <c>#10</c> or <c># 10</c>, which is a screw's size, nor a spreadsheet's <c>#N/A</c>.</summary>
    public static bool IsComment(RawRow row) => row[0] switch
    {
        ['/', '/', ..] => true,
        ['#', ' ', ..] when row.Cells.Length == 1 => true,
        ['#', .. var rest] => rest.TrimStart() is not [>= '0' and <= '9', ..] && !NumberCell.IsError(row[0]) && (rest.Length > 0 || row.Filled == 1),
        _ => false,
    };

    /// <summary>After a reading of all rows, the warning that the last of them may not be data.</summary>
    public Diagnostic? Footer() => last is null ? null : strays?.Footer(last, All);

    // Keys resemble each other in their number of words, and in having digits.
    private static int ShapeOf(string key) => (2 * key.AsSpan().Count(' ')) + (key.AsSpan().ContainsAnyInRange('0', '9') ? 1 : 0);

    private static bool IsProse(string text) => text is ['*' or '%', ..] or [.., ':'] || text.Contains(": ", StringComparison.Ordinal);

    private static bool HasSplitNumber(RawRow row) => row.Cells.Zip(row.Cells.Skip(1)).Any(pair =>
        pair is ([.., >= '0' and <= '9'], [>= '0' and <= '9', ..]) && pair.First.TrimStart('-').All(char.IsAsciiDigit)
        && row.Text.Contains($"{pair.First},{pair.Second}", StringComparison.Ordinal));

    private static bool IsTotal(RawRow row) => row[0] is not [<= '9', ..] && Array.Find(row.Cells, cell => cell.Length > 0) is [> '9', _, _, ..] and { Length: < 15 } label
        && label.TrimEnd(':').ToUpperInvariant() is "TOTAL" or "TOTALS" or "GRAND TOTAL" or "SUBTOTAL" or "SUM" or "SUMME" or "ZWISCHENSUMME" or "GESAMT";

    private IEnumerable<RawRow> Select(IEnumerable<RawRow> rows)
    {
        Warnings.Clear();
        var (isFirst, followsRemark) = (true, false);
        RawRow? total = null, words = null;
        foreach (var row in rows)
        {
            if (IsComment(row) && !keysStartWithHash && row.LastLine == row.Line)
            {
                continue;
            }

            // A total is data after all if more data follows it directly.
            var isSetOff = row.FollowsEmptyRow || followsRemark;
            followsRemark = !IsData(row, isSetOff);
            if (total is not null && !(row.FollowsEmptyRow || followsRemark || IsTotal(row)))
            {
                yield return total;
            }
            else if (total is not null)
            {
                Warnings.Add(TableFileErrors.TotalLeftOut(total));
            }

            total = !followsRemark && !isFirst && IsTotal(row) ? row : null;
            words ??= followsRemark && !isFirst && !IsRepeatedHeader(row) ? row : null;
            if (!followsRemark && total is null)
            {
                strays ??= new StrayRows(file, layout, keyColumn, row);
                if (words is not null && Warnings.Count < MostInterruptions && strays.Interruption(words) is { } interruption)
                {
                    Warnings.Add(interruption);
                }

                (isFirst, words, last) = (false, null, row);
                yield return row;
            }
        }

        if (total is not null)
        {
            Warnings.Add(TableFileErrors.TotalLeftOut(total));
        }

        if (words is not null && strays?.FinalFault(words) is { } fault)
        {
            Warnings.Add(fault);
        }
    }

    private bool IsData(RawRow row, bool isSetOff)
    {
        if (row.HasBrokenQuote)
        {
            throw new TableException(TableFileErrors.BrokenQuote(row));
        }

        if (!HasUsualNumber(row))
        {
            if (IsRepeatedHeader(row) || IsRemark(row, isSetOff))
            {
                return false;
            }

            if (IsAnotherHeader(row, isSetOff))
            {
                var top = layout.Header is null ? layout.FirstData : source.Head.IndexOf(layout.Header);
                throw new TableException(TableFileErrors.TwoTables(file, source.From(top), row));
            }
        }

        if (IsMisfit(row))
        {
            throw new TableException(TableFileErrors.WrongCellCount(row, layout.Width, source.Delimiter == ',', layout.Header is not null));
        }

        if (row[0] is ['#', .. var size] && !hasScrewSizes && Warnings.Count == 0 && NumberCell.IsNumber(size.Trim()) && (size.Trim().Length > 3 || KeysHaveUnit))
        {
            Warnings.Add(TableFileErrors.CommentOrSize(row));
        }

        return true;
    }

    // Nearly every row is settled here, so it is quick.
    private bool HasUsualNumber(RawRow row) =>
        numberColumns.Length > 0 && row[numberColumns[^1]] is [(>= '0' and <= '9') or '-' or '+', ..] && (row.Filled > 1 || !hasSeveralColumns)
        && !row.HasCellsOf(layout.Header);

    private bool IsRepeatedHeader(RawRow row) => (hasSeveralColumns || numberColumns.Length > 0) && (row.HasCellsOf(layout.Header) || row.HasCellsOf(layout.Units));

    /// <summary>A subtitle or a note, as against a key whose cells are all empty.</summary>
    private bool IsRemark(RawRow row, bool isSetOff)
    {
        if (!hasSeveralColumns || row.HasNumber || keyShapes.Count == 0)
        {
            return false;
        }

        var text = Array.Find(row.Cells, cell => cell.Length > 0)!;
        return row.Filled > 1
            ? isSetOff && numberColumns.Length > 0 && IsProse(text)
            : row[keyColumn].Length == 0 || IsProse(text) || !keyShapes.Contains(ShapeOf(text)) || (isSetOff && ShapeOf(text) != 1);
    }

    private bool IsAnotherHeader(RawRow row, bool isSetOff)
    {
        var overNumbers = numberColumns.Select(column => row[column]).Where(cell => cell.Length > 0).ToList();
        if (overNumbers.Count == 0 || !overNumbers.TrueForAll(cell => char.IsLetter(cell[0])) || row.HasNumber
            || row.Cells.Where(cell => cell.Length > 0).Distinct().Count() < row.Filled)
        {
            return false;
        }

        var headings = row.Cells.Select(cell => Heading.Read(cell, file.Own)).ToList();
        var names = layout.Header?.Cells.Select(cell => Heading.Read(cell, file.Own).Name).Where(name => name.Length > 0).ToList() ?? [];
        return (isSetOff && (overNumbers.Count > 1 || row.Width != layout.Width))
            || headings.Exists(heading => heading.Unit is not null || names.Contains(heading.Name));
    }

    // In `a,1,200,` an unquoted comma has pushed a number into a cell that was empty.
    private bool IsMisfit(RawRow row)
    {
        var room = layout.Header?.Cells.Length ?? layout.Width;
        return source.Delimiter is not null && (row.Width > layout.Width
            ? row.Cells.Length > room || (source.Delimiter == ',' && NumberCell.IsNumber(row[layout.Width]) && HasSplitNumber(row))
            : othersFit && row.Cells.Length > Math.Max(room, layout.Width) && HasSplitNumber(row));
    }
}
