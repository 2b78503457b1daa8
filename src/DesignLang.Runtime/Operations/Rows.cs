using System.ComponentModel;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Execution;

namespace DesignLang.Runtime.Operations;

/// <summary>Reading tables. A row is null only while a failure is pending.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Rows
{
    public static Row[] RowsOf(int table) => TableAt(table).Rows;

    public static Row? Find(int table, string? key, int at) => key is null ? null : Only(TableAt(table), TableAt(table).RowsWithKey(key), key, at);

    /// <summary>Finds a row in a list that was made from a table.</summary>
    public static Row? Find(int table, Row[]? rows, string? key, int at)
    {
        if (rows is null || key is null)
        {
            return null;
        }

        var listed = new Table(TableAt(table).Name, TableAt(table).Columns, rows.Select(row => (row.Key, row.Cells)));
        return Evaluation.Current.Step(rows.Length) ? Only(listed, listed.RowsWithKey(key), key, at) : null;
    }

    /// <summary>A row of another table, standing in for one of this table. The columns that it lacks are empty.</summary>
    public static Row? AsRowOf(int table, Row? row) => row is null ? null : StandIn(TableAt(table), row);

    internal static Row StandIn(Table target, Row row)
    {
        var cells = new object?[target.Columns.Count];
        for (var i = 0; i < cells.Length; i++)
        {
            var column = row.Table.IndexOf(target.Columns[i].Name);
            cells[i] = column >= 0 && row.Table.Columns[column].Kind == target.Columns[i].Kind ? row.Cells[column] : null;
        }

        return new Row(target, row.Key, cells, row.Original);
    }

    public static string? KeyOf(Row? row) => row?.Key;

    public static double Cell(Row? row, int column, int at) => row?.Cells[column] is double value ? value : Empty<double>(row, column, at);

    public static string? TextCell(Row? row, int column, int at) => row?.Cells[column] as string ?? Empty<string>(row, column, at);

    public static bool Has(Row? row, int column) => row?.Cells[column] is not null;

    public static bool Same(Row? a, Row? b) =>
        a is not null && b is not null && a.Key == b.Key && a.Original.Cells.SequenceEqual(b.Original.Cells);

    private static Table TableAt(int index) => Evaluation.Current.Info.Tables[index];

    private static T? Empty<T>(Row? row, int column, int at) =>
        row is null ? default : Evaluation.Fail<T>(Failures.EmptyCell(row, column, Evaluation.SiteAt(at)));

    private static Row? Only(Table table, IEnumerable<Row> found, string key, int at) => found.Count() switch
    {
        1 => found.First(),
        0 => Evaluation.Fail<Row>(Failures.UnknownKey(table, key, Evaluation.SiteAt(at))),
        _ => Evaluation.Fail<Row>(Failures.RepeatedKey(table, key, Evaluation.SiteAt(at))),
    };
}
