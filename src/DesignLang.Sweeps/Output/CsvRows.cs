using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using DesignLang.Sweeps.Request;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Sweeps.Output;

/// <summary>A sweep's rows as CSV.</summary>
internal sealed class CsvRows(Sweep sweep, Labels labels, Stream output) : PointRows(sweep)
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");

    // Fifteen digits are all that a spreadsheet keeps, and hide the noise of a conversion.
    private readonly FifteenDigits digits = new();
    private readonly PooledBytes bytes = new();
    private (object[]? Cells, byte[] Bytes) start = (null, []);

    /// <summary>The first line.</summary>
    public static byte[] Header(Sweep sweep) => Encoding.UTF8.GetBytes(string.Join(',', Headings(sweep).Select(Cell)) + "\n");

    /// <summary>Quoted where it must be, and with an apostrophe before what a spreadsheet would take for a formula.</summary>
    public static string Cell(string text)
    {
        var safe = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? "'" + text : text;
        return safe.AsSpan().ContainsAny(Special) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    public override Action Take()
    {
        var taken = bytes.Take();
        return () =>
        {
            output.Write(taken);
            PooledBytes.Return(taken);
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Add(RowBlock block)
    {
        var first = BytesOf(block.Start);
        digits.Prepare(block.Cells);
        var place = 0;
        foreach (var (passed, error) in block.Endings)
        {
            if (first.Length > 0)
            {
                bytes.Add(first);
            }

            AddCells(block.Cells, place);
            place += Width;
            if (error is null)
            {
                bytes.Add(passed ? "true,\n"u8 : "false,\n"u8);
            }
            else
            {
                bytes.Add($"false,{Cell(error)}\n");
            }
        }
    }

    private byte[] BytesOf(object[] cells)
    {
        if (cells != start.Cells)
        {
            var texts = cells.Select(cell => cell is double number ? (number + 0.0).ToString("G15", CultureInfo.InvariantCulture) : Cell((string)cell));
            start = (cells, Encoding.UTF8.GetBytes(string.Concat(texts.Select(text => text + ","))));
        }

        return start.Bytes;
    }

    /// <param name="row">Where the row starts among the cells.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCells(ReadOnlySpan<double> cells, int row)
    {
        var next = row;
        foreach (var place in TextPlaces)
        {
            AddNumbers(cells, next, row + place);
            AddText(cells[row + place]);
            next = row + place + 1;
        }

        AddNumbers(cells, next, row + Width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddNumbers(ReadOnlySpan<double> cells, int from, int to) =>
        bytes.Advance(digits.Write(cells[from..to], from, bytes.Room((to - from) * FifteenDigits.Room)));

    private void AddText(double label) => bytes.Add(double.IsNaN(label) ? "," : Cell(labels.TextOf(label)) + ",");
}
