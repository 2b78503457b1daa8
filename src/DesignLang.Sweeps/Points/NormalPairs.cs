using System.Numerics;
using System.Runtime.CompilerServices;
using V = System.Numerics.Vector<double>;

namespace DesignLang.Sweeps.Points;

/// <summary>Box and Muller's transform, which makes two normal values from two fractions, for many pairs at once.</summary>
internal static class NormalPairs
{
    /// <summary>Replaces the fractions by the values. Each step has a short loop of its own, so that the processor can overlap its rounds.</summary>
    /// <param name="room">Working memory for as many vectors as the two lists have together.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Transform(Span<V> firsts, Span<V> seconds, Span<V> room)
    {
        Span<V> sines = room[..seconds.Length], cosines = room.Slice(seconds.Length, seconds.Length);
        TakeLogarithms(firsts);
        ReduceAngles(seconds, sines);
        TakeSinesAndCosines(sines, cosines);
        Combine(firsts, seconds, sines, cosines);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void TakeLogarithms(Span<V> fractions)
    {
        foreach (ref var fraction in fractions)
        {
            fraction = Vector.Log(V.One - fraction);
        }
    }

    /// <summary>Leaves the whole quarter turns, which come off exactly, and gives the rest as an angle within 45° for the series.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReduceAngles(Span<V> turns, Span<V> angles)
    {
        for (var i = 0; i < turns.Length; i++)
        {
            var quarters = Vector.Round(turns[i] * 4);
            angles[i] = (turns[i] - (quarters * 0.25)) * Math.Tau;
            turns[i] = quarters;
        }
    }

    // The sines replace the angles. Taylor's series, nested: 1 - x²/(2·3) (1 - x²/(4·5) (...)), and the like for the cosine.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TakeSinesAndCosines(Span<V> angles, Span<V> cosines)
    {
        for (var i = 0; i < angles.Length; i++)
        {
            var square = angles[i] * angles[i];
            var (sin, cos) = (V.One, Nest(15, V.One, square));
            (sin, cos) = (Nest(14, sin, square), Nest(13, cos, square));
            (sin, cos) = (Nest(12, sin, square), Nest(11, cos, square));
            (sin, cos) = (Nest(10, sin, square), Nest(9, cos, square));
            (sin, cos) = (Nest(8, sin, square), Nest(7, cos, square));
            (sin, cos) = (Nest(6, sin, square), Nest(5, cos, square));
            (sin, cos) = (Nest(4, sin, square), Nest(3, cos, square));
            (sin, cos) = (Nest(2, sin, square), Nest(1, cos, square));
            angles[i] *= sin;
            cosines[i] = cos;
        }
    }

    /// <summary>Puts each pair of values in the place of its logarithm and its quarter turns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Combine(Span<V> logarithms, Span<V> quarters, ReadOnlySpan<V> sines, ReadOnlySpan<V> cosines)
    {
        for (var i = 0; i < logarithms.Length; i++)
        {
            var radius = Vector.SquareRoot(logarithms[i] * -2);
            var isOdd = Vector.Equals<double>(Vector.Abs(quarters[i] - new V(2)), V.One);
            var isLeft = Vector.LessThan<double>(Vector.Abs(quarters[i] - new V(1.5)), V.One);
            var isBelow = Vector.LessThan<double>(Vector.Abs(quarters[i] - new V(2.5)), V.One);
            var across = Vector.ConditionalSelect(isOdd, sines[i], cosines[i]) ^ (isLeft & new V(-0.0));
            var up = Vector.ConditionalSelect(isOdd, cosines[i], sines[i]) ^ (isBelow & new V(-0.0));
            logarithms[i] = radius * across;
            quarters[i] = radius * up;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static V Nest(int n, V inner, V square) => Vector.MultiplyAddEstimate(square * (-1.0 / (n * (n + 1))), inner, V.One);
}
