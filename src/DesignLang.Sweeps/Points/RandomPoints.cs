using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DesignLang.Compiler.Emit.Vectors;

namespace DesignLang.Sweeps.Points;

/// <param name="IsNormal">A tolerance then spans six standard deviations.</param>
internal sealed record Sampling(long Count, long Seed, bool IsNormal);

/// <summary>Random points within tolerances and distributions. Each column has a sequence of its own.</summary>
internal sealed class RandomPoints(IReadOnlyList<ColumnScatter> scatter, Sampling sampling) : IPoints
{
    // No normal value made from a 53-bit fraction lies further out.
    private const double MostDeviations = 8.7;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int column, long first, Span<double> values)
    {
        var (low, high) = scatter[column].Limits;
        var sequence = new SplitMix(sampling.Seed, column);
        if (scatter[column].Distribution is { } distribution)
        {
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = distribution.Quantile(Math.Max(sequence.At(first + i), SplitMix.LeastFraction));
            }

            return;
        }

        if (!sampling.IsNormal)
        {
            FillUniform(sequence, first, low, high, values);
            return;
        }

        for (var done = 0; done < values.Length; done += KernelWriter.TileSize)
        {
            var tile = values.Slice(done, Math.Min(KernelWriter.TileSize, values.Length - done));
            NormalSamples.Fill(sequence, first + done, (low + high) / 2, (high - low) / 6, tile);
        }
    }

    public Extent ExtentOf(int column, long first, long last)
    {
        if (scatter[column].Distribution is { } distribution)
        {
            return Extent.Between(distribution.Quantile(SplitMix.LeastFraction), distribution.Quantile(1 - SplitMix.LeastFraction));
        }

        var (low, high) = scatter[column].Limits;
        var beyond = sampling.IsNormal ? (high - low) * (MostDeviations - 3) / 6 : 0;
        return Extent.Between(low - beyond, high + beyond);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillUniform(SplitMix sequence, long first, double low, double high, Span<double> values)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<double> lows = new(low), highs = new(high), widths = new(high - low);
        sequence.Fill(first, 1, vectors);
        foreach (ref var vector in vectors)
        {
            vector = Vector.MinNative(lows + (widths * vector), highs);
        }

        for (var i = vectors.Length * Vector<double>.Count; i < values.Length; i++)
        {
            values[i] = double.MinNative(low + ((high - low) * sequence.At(first + i)), high);
        }
    }
}
