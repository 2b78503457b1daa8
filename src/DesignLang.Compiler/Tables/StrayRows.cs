using System.Text.RegularExpressions;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Tables;

/// <summary>Warns of rows that may have been taken wrongly: a footer that counts as data, and words among readings that do not.</summary>
/// <param name="first">The first row of data.</param>
internal sealed partial class StrayRows(TableFile file, Layout layout, int keyColumn, RawRow first)
{
    private const int LongestFooter = 20;

    // A printed sum is rounded.
    private const double SumTolerance = 0.001;

    private Heading KeyHeading => Heading.Read($"{layout.Header?[keyColumn]}", file.Own);

    private Unit? KeyUnit => KeyHeading.Unit
        ?? (layout.Units?[keyColumn] is { Length: > 0 } below ? Heading.WithUnit("", Heading.Unbracket(below), file.Own).Unit : null);

    // A catalog may be all numbers too, and its subtitles are harmless. A log starts with a time, or counts from the start.
    private bool IsLog => first.Cells.Take(first.Width).All(StartsAsNumber)
        && (layout.Header is null || KeyUnit?.Dimension == new Dimension(Time: 1) || TimeName().IsMatch(KeyHeading.Name)
            || NumberCell.Read(first[keyColumn]).With(',').WithComma is <= 1 || NumberCell.Read(first[keyColumn]).WithPoint is <= 1);

    /// <summary>For a line of words that was left out, with data above and below it.</summary>
    public Diagnostic? Interruption(RawRow row) => IsLog || NamesFault(row) ? MissingReading(row) : null;

    /// <summary>For a line of words right after the last reading. A logger may stop at the load that it cannot take.</summary>
    public Diagnostic? FinalFault(RawRow row) => !row.FollowsEmptyRow && NamesFault(row) ? MissingReading(row) : null;

    /// <param name="last">The last row that the reading looked at.</param>
    /// <param name="rows">All rows of data. They are read again only if the last is suspect.</param>
    public Diagnostic? Footer(RawRow last, IEnumerable<RawRow> rows) =>
        file.Statement is null || file.Options.Rows?.Last == last.LastLine || first[keyColumn].Length == 0 ? null
        : last[keyColumn].Length == 0 ? UnnamedSum(last, rows)
        : StartsAsNumber(first[keyColumn]) && !StartsAsNumber(last[keyColumn]) ? WordedEnd(rows)
        : null;

    private static Diagnostic MissingReading(RawRow row) => Diagnostic.Warning(
        "MDL1323", row.Location, "this line of words stands among the readings and is left out, so a reading may be missing here",
        "if the readings are whole without it, delete it or start it with `#`");

    private static bool StartsAsNumber(string cell) => cell is [>= '0' and <= '9', ..] || NumberCell.IsNumber(cell);

    [GeneratedRegex(@"^(t|time|timestamp|zeit|date|datum)(_|$)", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    [GeneratedRegex(@"(?<!\b(no|without|kein|ohne) )\b(over ?(load|flow|range)|out of range|err(or)?|fault|timeout|invalid|überlast|fehler)\b", RegexOptions.IgnoreCase)]
    private static partial Regex FaultWord();

    [GeneratedRegex(@"\b(max(imum)?|min(imum)?|mean|average|avg|median|peak|rms|std|stdev|deviation|range|count|mittel(wert)?)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Statistic();

    private bool NamesFault(RawRow row) => StartsAsNumber(first[keyColumn]) && FaultWord().IsMatch(row.Text);

    private Diagnostic? WordedEnd(IEnumerable<RawRow> rows)
    {
        var (numbered, end) = (0, 0);
        List<RawRow> footer = [];
        foreach (var row in rows)
        {
            if (!StartsAsNumber(row[keyColumn]))
            {
                footer.Add(row);
            }
            else if (footer.Count == 0)
            {
                (numbered, end) = (numbered + 1, row.LastLine);
            }

            if (footer.Count > LongestFooter || (footer.Count > 0 && footer[^1] != row))
            {
                return null;
            }
        }

        // A catalog's keys may turn from `6205` to `NU 205`.
        var isFooter = KeyUnit is not null || IsLog || footer.Exists(row => Statistic().IsMatch(row[keyColumn]));
        return numbered < 2 || footer.Count == 0 || !isFooter ? null : Diagnostic.Warning(
            "MDL1321", footer[0].Location, "from here on the first column holds words instead of numbers, as in a footer, but these rows count as data",
            ChooseRows(end, footer[^1]));
    }

    private Diagnostic? UnnamedSum(RawRow last, IEnumerable<RawRow> rows)
    {
        // Each column is summed under both decimal marks.
        var sums = new double[2 * last.Width];
        var terms = new int[sums.Length];
        var end = 0;
        foreach (var row in rows.Where(row => row.Line != last.Line))
        {
            if (row.Line > last.Line)
            {
                return null;
            }

            end = row.LastLine;
            for (var i = 0; i < sums.Length; i++)
            {
                var value = ValueOf(row, i);
                (sums[i], terms[i]) = (sums[i] + value, terms[i] + (value == 0 ? 0 : 1));
            }
        }

        return Enumerable.Range(0, sums.Length).Any(i => terms[i] > 1 && Math.Abs(ValueOf(last, i) - sums[i]) < SumTolerance * Math.Abs(sums[i]))
            ? Diagnostic.Warning("MDL1322", last.Location, "this row has no key and holds the sum of the rows above it, but it counts as data", ChooseRows(end, last))
            : null;

        double ValueOf(RawRow row, int i) =>
            NumberCell.Read(row, i / 2, file.Options.DecimalMark).Under(i % 2 == 0 ? DecimalMarks.Point : DecimalMarks.Comma) ?? 0;
    }

    private string ChooseRows(int endOfData, RawRow last)
    {
        var start = file.Options.Rows?.First ?? (layout.Header ?? first).Line;
        return $"write `rows {start} .. {endOfData}` after the file's name to end above this row, or `rows {start} .. {last.LastLine}` if all is data";
    }
}
