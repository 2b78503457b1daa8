using System.Numerics;
using System.Runtime.CompilerServices;

namespace DesignLang.Sweeps.Points;

/// <summary>A SplitMix64 sequence of 53-bit fractions, which can be entered at any place.</summary>
internal readonly struct SplitMix(long seed, int column)
{
    public const double LeastFraction = 1.0 / (1L << 53);

    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const ulong FirstFactor = 0xBF58476D1CE4E5B9, SecondFactor = 0x94D049BB133111EB;

    private readonly ulong start = Mix(Mix((ulong)seed) + ((ulong)(column + 1) * Increment));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(long index) => (long)(Mix(StateAt(index)) >> 11) * LeastFraction;

    /// <summary>Gives the fractions at <paramref name="first"/> and at every so many places after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(long first, int spacing, Span<Vector<double>> fractions)
    {
        var step = (ulong)spacing * Increment;
        var states = Vector.CreateSequence(StateAt(first), step);
        var stride = new Vector<ulong>(step * (ulong)Vector<ulong>.Count);
        foreach (ref var fraction in fractions)
        {
            fraction = FractionOf(Mix(states));
            states += stride;
        }
    }

    // AVX2 cannot convert whole numbers. So 52 bits become the mantissa of a number from 1 to 2, and the 53rd is added.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> FractionOf(Vector<ulong> bits)
    {
        var leading = (Vector.AsVectorDouble(bits >> 12) | Vector<double>.One) - Vector<double>.One;
        var lastBit = new Vector<ulong>(1 << 11);
        var hasLastBit = Vector.AsVectorDouble(Vector.Equals(bits & lastBit, lastBit));
        return leading + (hasLastBit & new Vector<double>(LeastFraction));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * FirstFactor;
        z = (z ^ (z >> 27)) * SecondFactor;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Mix(Vector<ulong> z)
    {
        z = (z ^ (z >> 30)) * FirstFactor;
        z = (z ^ (z >> 27)) * SecondFactor;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong StateAt(long index) => start + ((ulong)index * Increment);
}
