using DesignLang.Reports.Excel;
using DesignLang.Runtime.Units;
using DesignLang.Sweeps.Request;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Sweeps.Output;

/// <summary>A sweep's rows for Excel.</summary>
internal sealed class WorkbookRows(Sweep sweep, Labels labels, Workbook book) : PointRows(sweep)
{
    private List<object?[]> rows = [];

    /// <exception cref="Runtime.Hosting.RefusalException">The sweep has more points than a sheet has rows.</exception>
    public static void Start(Workbook book, Sweep sweep)
    {
        if (sweep.Space.Count > Workbook.MostRows && !sweep.OnlyPassing)
        {
            throw Workbook.TooLarge("write the sweep as `.csv`, or keep only the points that pass with `--passing`");
        }

        book.StartSheet("Sweep", [.. Headings(sweep).Select(heading => (heading, 12))]);
    }

    public override Action Take()
    {
        var taken = rows;
        rows = [];
        return () => taken.ForEach(cells => book.AddRow(cells));
    }

    protected override void Add(RowBlock block)
    {
        var start = Array.ConvertAll(block.Start, cell => cell is double number ? NumberText.Tidy(number) : cell);
        for (var row = 0; row < block.Endings.Length; row++)
        {
            var cells = block.Cells.Slice(row * Width, Width).ToArray().Select(CellOf);
            rows.Add([.. start, .. cells, block.Endings[row].Passed, block.Endings[row].Error]);
        }
    }

    private object CellOf(double value, int place) => TextPlaces.Contains(place) && !double.IsNaN(value) ? labels.TextOf(value) : NumberText.Tidy(value);
}
