using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Tables;

/// <summary>Tells the header from the titles above it, given the first rows of a file.</summary>
internal sealed class HeaderFinder(List<RawRow> rows, Func<string, Unit?> own)
{
    private const int MostTitles = 50;
    private const int MostRemarks = 6;

    /// <summary>The header's index, or -1.</summary>
    public int Find()
    {
        var candidates = Math.Min(rows.Count, MostTitles);
        for (var at = 0; at < candidates; at++)
        {
            if (HasUnitOverNumber(at) && Covers(at))
            {
                return at;
            }
        }

        var (header, widest) = (-1, -1);
        for (var at = 0; at < candidates; at++)
        {
            if (IsData(at))
            {
                if (Covers(at) && !IsRemark(at))
                {
                    break;
                }
            }
            else if (Covers(at) && (header < 0 || IsTitle(header, at)))
            {
                header = at;
            }
            else if (widest < 0 || rows[at].Filled > rows[widest].Filled)
            {
                widest = at;
            }
        }

        // A header that lacks a name is still the header, so that the error can say which.
        return header >= 0 ? header : widest >= 0 && rows[widest].Filled > 1 ? widest : -1;
    }

    /// <summary>Whether this row holds the units of the names above it, as in many catalogs.</summary>
    public static bool IsUnitsRow(List<RawRow> rows, int at, Func<string, Unit?> own)
    {
        if (at + 1 >= rows.Count)
        {
            return false;
        }

        var row = rows[at];
        var labelled = row[0].ToUpperInvariant() is "UNIT" or "UNITS";
        var units = row.Cells.Select((cell, column) => Heading.IsNoUnit(cell) || (labelled && column == 0) ? null : cell).ToList();
        return units.Exists(cell => cell is not null) && !units.Where((cell, column) => cell is not null && !IsUnitOf(cell, column)).Any();

        bool IsUnitOf(string cell, int column) => !NumberCell.IsNumber(cell)
            && NumberCell.IsNumber(FirstBelow(rows, at, column) ?? "0") && UnitParser.Read(Heading.Unbracket(cell), own).Unit is not null;
    }

    private static string? FirstBelow(List<RawRow> rows, int at, int column) =>
        rows.Skip(at + 1).Select(row => row[column]).FirstOrDefault(cell => cell.Length > 0 && !NumberCell.IsDash(cell));

    private bool HasUnit(int at) => rows[at].Cells.Any(cell => Heading.Read(cell, own).Unit is not null);

    private bool HasUnitOverNumber(int at) => rows[at].Cells.Where((cell, column) =>
        cell.AsSpan().ContainsAny('[', '(') && FirstBelow(rows, at, column) is { } below && NumberCell.IsNumber(below)
        && Heading.Read(cell, own) is { Unit: not null, Name.Length: > 0 }).Any();

    // Numbers may head the columns of a two-way table, whose first column is numbers too.
    private bool IsData(int at) => rows[at].Cells.Any(NumberCell.IsNumber) && !HasUnit(at)
        && (NumberCell.IsNumber(rows[at][0]) || !NumberCell.IsNumber(FirstBelow(rows, at, 0) ?? ""));

    /// <summary>Whether the row names every column that most rows under it fill. The keys may go without a name.</summary>
    private bool Covers(int at)
    {
        var (row, below) = (rows[at], rows[(at + 1)..]);
        var (used, unnamed, keyIsUnnamed) = (0, 0, false);
        for (var column = 0; below.Exists(other => other.Width > column); column++)
        {
            if (2 * below.Count(other => other[column].Length > 0) >= below.Count)
            {
                keyIsUnnamed |= used == 0 && row[column].Length == 0;
                unnamed += row[column].Length == 0 ? 1 : 0;
                used++;
            }
        }

        // A lone cell over rows of several is a title.
        return keyIsUnnamed
            ? unnamed == 1 && used > 1
            : unnamed == 0 && (row.Filled > 1 || below.Count == 0 || below[0].Filled == 1);
    }

    // One of a few lines such as `Revision,3`, set off from the header under them.
    private bool IsRemark(int at) =>
        rows.FindIndex(at + 1, row => row.FollowsEmptyRow) is > 0 and <= MostRemarks and var next
        && !IsData(next) && WordsOverNumbers(next) > 0 && rows.Take(next).All(row => row.Filled <= 2);

    /// <summary>Whether a row that could be the header is only a title, given a later row that could be too.</summary>
    private bool IsTitle(int title, int next)
    {
        if (rows[title].Span.Text.Contains('[', StringComparison.Ordinal) || rows[title][0] == rows[next][0] || IsUnitsRow(rows, next, own))
        {
            return false;
        }

        var isProse = IsSpaced(rows[title]) && !IsSpaced(rows[next]);
        var standsApart = rows[next].FollowsEmptyRow && !(next + 1 < rows.Count && rows[next + 1].FollowsEmptyRow);
        return WordsOverNumbers(next) switch
        {
            0 => standsApart && (isProse || rows[title].Filled == 1),
            1 => (isProse && rows[title].Cells.Any(cell => cell.Contains(' ', StringComparison.Ordinal))) || standsApart
                || rows[title].Cells.Length != rows[next].Cells.Length || rows[title].Filled == 1,
            _ => rows[next].Cells.Where(cell => cell.Length > 0).Distinct().Count() == rows[next].Filled,
        };
    }

    private static bool IsSpaced(RawRow row) =>
        row.Span.Text.Contains(", ", StringComparison.Ordinal) || row.Span.Text.Contains("; ", StringComparison.Ordinal);

    private int WordsOverNumbers(int at) => rows[at].Cells.Where((cell, column) =>
        cell is [var first, ..] && char.IsLetter(first) && FirstBelow(rows, at, column) is { } below && NumberCell.IsNumber(below)).Count();
}
