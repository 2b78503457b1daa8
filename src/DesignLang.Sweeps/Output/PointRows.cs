using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DesignLang.Compiler.Emit.Vectors;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Output;
using DesignLang.Runtime.Units;
using DesignLang.Sweeps.Points;
using DesignLang.Sweeps.Request;
using DesignLang.Sweeps.Running;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Sweeps.Output;

/// <summary>A row for each point: the varied inputs, the shown values, whether it passed, and its error.</summary>
internal abstract class PointRows : IRowWriter
{
    private readonly Sweep sweep;
    private readonly Source[] sources;
    private readonly double[] cells, divisors;
    private readonly int[] lanes = new int[KernelWriter.TileSize];
    private readonly RowEnding[] endings = new RowEnding[KernelWriter.TileSize];
    private (Segment? Segment, object[] Cells) start = (null, []);

    protected PointRows(Sweep sweep)
    {
        this.sweep = sweep;
        var inputs = sweep.Space.Columns.Select((input, column) => new Source(column, sweep.UnitOf(input)));
        sources = [.. inputs, .. Results(sweep).Select(i => new Source(Status + 1 + i, sweep.Shown[i].Unit))];
        cells = new double[KernelWriter.TileSize * Width];
        divisors = [.. cells.Select((_, i) => sources[i % Width].Unit is { Offset: 0 } unit ? unit.Factor : 1)];
        TextPlaces = [.. Enumerable.Range(0, Width).Where(place => sources[place].Unit is null)];
    }

    /// <summary>How many cells a row has in a <see cref="RowBlock"/>.</summary>
    protected int Width => sources.Length;

    /// <summary>Those of them that hold labels.</summary>
    protected int[] TextPlaces { get; }

    private int Status => sweep.Space.Columns.Count;

    public static List<string> Headings(Sweep sweep) =>
    [
        .. sweep.Space.Fixed.Concat(sweep.Space.Columns).Select(input => Heading(input.Name, sweep.UnitOf(input))),
        .. Results(sweep).Select(i => Heading(sweep.Shown[i].Name, sweep.Shown[i].Unit)),
        "passed",
        "error",
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Segment segment, Columns tile, int count, IReadOnlyList<string?> errors)
    {
        if (!ReferenceEquals(segment, start.Segment))
        {
            start = (segment, FixedCells(segment));
        }

        var rows = ChooseLanes(tile[Status][..count], errors);
        for (var place = 0; place < Width; place++)
        {
            Gather(tile[sources[place].Column], lanes.AsSpan(0, rows), cells.AsSpan(place), Width);
        }

        var filled = cells.AsSpan(0, Columns.Padded(rows * Width));
        EmptyFailedResults(tile[Status], rows);
        ConvertToUnits(filled);
        Add(new RowBlock(start.Cells, filled, endings.AsSpan(0, rows)));
    }

    public abstract Action Take();

    protected abstract void Add(RowBlock block);

    // A varied input that is also shown has its column already.
    private static int[] Results(Sweep sweep) =>
        [.. Enumerable.Range(0, sweep.Shown.Count).Where(i => !sweep.Space.Fixed.Concat(sweep.Space.Columns).Any(input => input.Name == sweep.Shown[i].Name))];

    private static string Heading(string name, Unit? unit) => unit is { Symbol.Length: > 0 } ? $"{name} [{unit.Symbol}]" : name;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Gather(ReadOnlySpan<double> column, ReadOnlySpan<int> lanes, Span<double> cells, int width)
    {
        var place = 0;
        foreach (var lane in lanes)
        {
            cells[place] = column[lane];
            place += width;
        }
    }

    private object[] FixedCells(Segment segment) => [.. sweep.Space.Fixed.Select(input => FixedCell(input, segment.Settings[input.Slot].Value))];

    private object FixedCell(ValueEntry input, object value) => value switch
    {
        double si => sweep.UnitOf(input)!.FromSi(si),
        Array => ValueText.Of(value, input.Shape, sweep.System, digits: 15),
        _ => Shown.TextOf(value),
    };

    /// <returns>How many points get a row.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseLanes(ReadOnlySpan<double> states, IReadOnlyList<string?> errors)
    {
        var (rows, keepsAll) = (0, !sweep.OnlyPassing);
        for (var lane = 0; lane < states.Length; lane++)
        {
            if (keepsAll || states[lane] == 0)
            {
                lanes[rows] = lane;
                endings[rows++] = new RowEnding(states[lane] == 0, states[lane] > 0 ? errors[lane] : null);
            }
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EmptyFailedResults(ReadOnlySpan<double> states, int rows)
    {
        for (var row = 0; row < rows; row++)
        {
            if (states[lanes[row]] > 0)
            {
                cells.AsSpan(row * Width, Width)[Status..].Fill(double.NaN);
            }
        }
    }

    // Only a unit with an offset, such as °C, takes more than a division.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConvertToUnits(Span<double> filled)
    {
        var values = MemoryMarshal.Cast<double, Vector<double>>(filled);
        var factors = MemoryMarshal.Cast<double, Vector<double>>(divisors.AsSpan());
        for (var i = 0; i < values.Length; i++)
        {
            values[i] /= factors[i];
        }

        for (var place = 0; place < Width; place++)
        {
            for (var i = place; i < filled.Length && sources[place].Unit is { Offset: not 0 } unit; i += Width)
            {
                filled[i] = unit.FromSi(filled[i]);
            }
        }
    }

    /// <param name="Column">In the tile.</param>
    /// <param name="Unit">Null for a text.</param>
    private sealed record Source(int Column, Unit? Unit);
}
