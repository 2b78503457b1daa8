using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using DesignLang.Compiler.Emit.Vectors;
using V = System.Numerics.Vector<double>;

namespace DesignLang.Sweeps.Points;

/// <summary>Draws a tile of normal values. Points 2n and 2n + 1 are a pair, made from the same two fractions.</summary>
internal static class NormalSamples
{
    private const int Alignment = KernelWriter.Widest * sizeof(double);

    // Clearing stack memory for each tile would take as long as drawing its fractions.
    [ThreadStatic]
    private static double[]? room;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(SplitMix sequence, long first, double middle, double deviation, Span<double> values)
    {
        var skipped = (int)(first & 1);
        var pairs = (skipped + values.Length + 1) / 2;
        var count = (pairs + V.Count - 1) / V.Count;
        var vectors = AlignedRoom();
        Span<V> evens = vectors[..count], odds = vectors.Slice(count, count);
        sequence.Fill(first - skipped, 2, evens);
        sequence.Fill(first - skipped + 1, 2, odds);
        NormalPairs.Transform(evens, odds, vectors[(2 * count)..]);

        V middles = new(middle), deviations = new(deviation);
        foreach (ref var vector in vectors[..(2 * count)])
        {
            vector = middles + (deviations * vector);
        }

        if (skipped == 0)
        {
            Interleave(Numbers(evens), Numbers(odds), values);
        }
        else
        {
            Interleave(Numbers(odds), Numbers(evens)[1..], values);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<V> AlignedRoom()
    {
        var numbers = room ??= GC.AllocateArray<double>((2 * KernelWriter.TileSize) + (5 * KernelWriter.Widest), pinned: true);
        var start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(numbers, 0) & (Alignment - 1)) / sizeof(double);
        return MemoryMarshal.Cast<double, V>(numbers.AsSpan(start));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<double> Numbers(Span<V> vectors) => MemoryMarshal.Cast<V, double>(vectors);

    /// <summary>Takes values from the two lists in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Interleave(ReadOnlySpan<double> firsts, ReadOnlySpan<double> seconds, Span<double> values)
    {
        var done = Avx.IsSupported ? InterleaveByEights(firsts, seconds, values) : 0;
        for (var i = done; i < values.Length; i++)
        {
            values[i] = (i & 1) == 0 ? firsts[i >> 1] : seconds[i >> 1];
        }
    }

    /// <returns>How many values it has filled.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int InterleaveByEights(ReadOnlySpan<double> firsts, ReadOnlySpan<double> seconds, Span<double> values)
    {
        const byte LowerHalves = 0x20, UpperHalves = 0x31;
        ReadOnlySpan<Vector256<double>> a = MemoryMarshal.Cast<double, Vector256<double>>(firsts), b = MemoryMarshal.Cast<double, Vector256<double>>(seconds);
        var fours = MemoryMarshal.Cast<double, Vector256<double>>(values);
        var eights = values.Length / 8;
        for (var i = 0; i < eights; i++)
        {
            var (low, high) = (Avx.UnpackLow(a[i], b[i]), Avx.UnpackHigh(a[i], b[i]));
            fours[2 * i] = Avx.Permute2x128(low, high, LowerHalves);
            fours[(2 * i) + 1] = Avx.Permute2x128(low, high, UpperHalves);
        }

        return 8 * eights;
    }
}
