using System.Numerics;
using System.Runtime.CompilerServices;
using DesignLang.Compiler.Emit.Vectors;

namespace DesignLang.Sweeps.Tuned;

/// <summary>The higher functions, each over a whole column.</summary>
internal static class ColumnFunctions
{
    // Within these limits the first term left out of the binomial series is below 1e-17.
    private const double NearEnough = 1.0 / 256;
    private const double LargestExponent = 4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(Op op, ReadOnlySpan<Vector<double>> xs, Span<Vector<double>> results)
    {
        for (var i = 0; i < xs.Length; i++)
        {
            results[i] = op switch { Op.Exp => Vector.Exp(xs[i]), Op.Log => Vector.Log(xs[i]), Op.Sin => Vector.Sin(xs[i]), _ => Vector.Cos(xs[i]) };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Power(ReadOnlySpan<Vector<double>> xs, ReadOnlySpan<Vector<double>> ys, Span<Vector<double>> results)
    {
        if (BySeries(xs, ys, results))
        {
            return;
        }

        Apply(Op.Log, xs, results);
        for (var i = 0; i < results.Length; i++)
        {
            results[i] *= ys[i];
        }

        Apply(Op.Exp, results, results);
    }

    /// <summary>On a fine grid, and within a tolerance, the bases lie close together: one power and a short series give them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool BySeries(ReadOnlySpan<Vector<double>> xs, ReadOnlySpan<Vector<double>> ys, Span<Vector<double>> results)
    {
        var (middle, y) = (xs[xs.Length / 2][0], ys[0][0]);
        if (!(Math.Abs(y) <= LargestExponent && middle > 0 && Math.Abs(xs[0][0] - middle) < NearEnough * middle))
        {
            return false;
        }

        var c0 = Math.Pow(middle, y);
        var c1 = c0 * y;
        var c2 = c1 * (y - 1) * (1.0 / 2);
        var c3 = c2 * (y - 2) * (1.0 / 3);
        var c4 = c3 * (y - 3) * (1.0 / 4);
        var c5 = c4 * (y - 4) * (1.0 / 5);
        var c6 = c5 * (y - 5) * (1.0 / 6);
        var c7 = c6 * (y - 6) * (1.0 / 7);
        Vector<double> v0 = new(c0), v1 = new(c1), v2 = new(c2), v3 = new(c3), v4 = new(c4), v5 = new(c5), v6 = new(c6), v7 = new(c7);
        Vector<double> inverse = new(1 / middle), exponent = new(y), holds = Vector<double>.AllBitsSet;
        for (var i = 0; i < xs.Length; i++)
        {
            var u = Vector.MultiplyAddEstimate(xs[i], inverse, new Vector<double>(-1));
            var square = u * u;
            var upper = Vector.MultiplyAddEstimate(Vector.MultiplyAddEstimate(v7, u, v6), square, Vector.MultiplyAddEstimate(v5, u, v4));
            results[i] = Vector.MultiplyAddEstimate(Vector.MultiplyAddEstimate(upper, square, Vector.MultiplyAddEstimate(v3, u, v2)), square, Vector.MultiplyAddEstimate(v1, u, v0));
            holds &= Vector.LessThan<double>(square, new Vector<double>(NearEnough * NearEnough)) & Vector.Equals<double>(ys[i], exponent);
        }

        return Vector.AllWhereAllBitsSet(holds) && double.IsNormal(c0);
    }
}
