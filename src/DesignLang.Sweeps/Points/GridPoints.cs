using DesignLang.Compiler.Emit.Vectors;

namespace DesignLang.Sweeps.Points;

/// <summary>Every combination of some axes of quantities. The last axis changes fastest.</summary>
internal sealed class GridPoints : IPoints
{
    private readonly List<Column> columns = [];

    public GridPoints(IReadOnlyList<Variation> axes)
    {
        var stride = axes.Aggregate(1L, (count, axis) => count * axis.Count);
        foreach (var axis in axes)
        {
            stride /= axis.Count;
            columns.AddRange(axis.Inputs.Select((_, input) => new Column(axis, input, stride)));
        }
    }

    public void Fill(int column, long first, Span<double> values)
    {
        var (axis, input, stride) = columns[column];
        var (index, repeats) = (first / stride % axis.Count, stride - (first % stride));
        while (!values.IsEmpty)
        {
            var run = values[..(int)Math.Min(values.Length, stride == 1 ? axis.Count - index : repeats)];
            axis.Fill(input, index, stride == 1 ? run : run[..1]);
            if (stride > 1)
            {
                run.Fill(run[0]);
            }

            values = values[run.Length..];
            (index, repeats) = (stride == 1 || index + 1 == axis.Count ? 0 : index + 1, stride);
        }
    }

    public Extent ExtentOf(int column, long first, long last)
    {
        var (axis, input, stride) = columns[column];
        var (from, to) = (first / stride, last / stride);
        return from / axis.Count == to / axis.Count ? axis.ExtentOf(input, from % axis.Count, to % axis.Count) : axis.ExtentOf(input, 0, axis.Count - 1);
    }

    /// <param name="Stride">The points in a row that share a value.</param>
    private sealed record Column(Variation Axis, int Input, long Stride);
}
