using System.ComponentModel;
using System.Text;
using DesignLang.Runtime.Units;

namespace DesignLang.Runtime.Data;

internal enum CellKind
{
    Number,
    Text,
}

/// <param name="Unit">The header's unit, or <see cref="Unit.One"/>.</param>
internal sealed record Column(string Name, CellKind Kind, Unit Unit);

/// <summary>One row of a table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Row
{
    /// <param name="key">The first cell as it was written.</param>
    /// <param name="cells">For each column a double in SI units, a string, or null where the cell is empty.</param>
    internal Row(Table table, string key, object?[] cells, Row? original = null)
    {
        Table = table;
        Key = key;
        Cells = cells;
        Original = original ?? this;
    }

    internal Table Table { get; }

    internal string Key { get; }

    internal object?[] Cells { get; }

    /// <summary>The row as its own table has it, when this one stands in for a row of another table.</summary>
    internal Row Original { get; }
}

/// <summary>Rows under named columns, found by their first cell.</summary>
internal sealed class Table
{
    /// <summary>A text column of this name holds more keys for its row, separated by <c>|</c>.</summary>
    public const string AliasColumn = "aliases";

    private Dictionary<string, List<Row>>? rowsByKey;

    public Table(string name, IReadOnlyList<Column> columns, IEnumerable<(string Key, object?[] Cells)> rows)
        : this(name, columns, table => [.. rows.Select(row => new Row(table, row.Key, row.Cells))])
    {
    }

    public Table(string name, IReadOnlyList<Column> columns, Func<Table, Row[]> makeRows)
    {
        Name = name;
        Columns = columns;
        Rows = makeRows(this);
    }

    public string Name { get; }

    public IReadOnlyList<Column> Columns { get; }

    public Row[] Rows { get; }

    /// <summary>Keys match without regard to case and spaces, but a space between digits counts: 1 1/2 is not 11/2.</summary>
    public static string NormalizeKey(string key)
    {
        var normal = new StringBuilder(key.Length);
        var afterSpace = false;
        foreach (var c in key)
        {
            if (!char.IsWhiteSpace(c))
            {
                if (afterSpace && char.IsDigit(c) && normal.Length > 0 && char.IsDigit(normal[^1]))
                {
                    normal.Append(' ');
                }

                normal.Append(char.ToUpperInvariant(c));
            }

            afterSpace = char.IsWhiteSpace(c);
        }

        return normal.ToString();
    }

    public int IndexOf(string column)
    {
        for (var i = 0; i < Columns.Count; i++)
        {
            if (Columns[i].Name == column)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Every row with this key; a look-up succeeds when there is exactly one.</summary>
    public IEnumerable<Row> RowsWithKey(string key) => (rowsByKey ??= IndexKeys()).GetValueOrDefault(NormalizeKey(key)) ?? [];

    /// <summary>The row's key, then its aliases.</summary>
    public IEnumerable<string> KeysOf(Row row) =>
        (IndexOf(AliasColumn) is >= 0 and var aliases && row.Cells[aliases] is string more ? more.Split('|') : []).Prepend(row.Key);

    private Dictionary<string, List<Row>> IndexKeys()
    {
        Dictionary<string, List<Row>> index = [];
        foreach (var row in Rows)
        {
            foreach (var key in KeysOf(row).Select(NormalizeKey))
            {
                if (!index.TryAdd(key, [row]) && index[key][^1] != row)
                {
                    index[key].Add(row);
                }
            }
        }

        return index;
    }
}
