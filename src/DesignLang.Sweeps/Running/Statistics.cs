using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Sweeps.Running;

/// <summary>The extremes, means and covariances of some columns, over the points that count.</summary>
/// <param name="columns">The columns to follow.</param>
/// <param name="pairs">Those of them whose covariance is wanted, by their places in that list.</param>
internal sealed class Statistics(int[] columns, (int A, int B)[] pairs)
{
    private readonly double[] least = new double[columns.Length];
    private readonly double[] greatest = new double[columns.Length];
    private readonly double[] sums = new double[columns.Length];

    // Sums of products of the distances from the means, which lose nothing when the scatter is small.
    private readonly double[] products = new double[pairs.Length];

    public long Count { get; private set; }

    public double Least(int place) => least[place];

    public double Greatest(int place) => greatest[place];

    public double Mean(int place) => Math.Clamp(sums[place] / Count, least[place], greatest[place]);

    public double Covariance(int a, int b) => least[a] == greatest[a] || least[b] == greatest[b] ? 0 : products[Array.IndexOf(pairs, (a, b))] / Count;

    /// <summary>Forgets what it held, and takes in one tile.</summary>
    /// <param name="kept">The mask of the points that count; it is not read when they fill whole vectors.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Columns tile, int count, ReadOnlySpan<Vector<double>> kept, long keptCount)
    {
        Count = keptCount;
        for (var place = 0; place < columns.Length; place++)
        {
            Vector<double> top = new(double.PositiveInfinity), bottom = new(double.NegativeInfinity);
            Vector<double> low = top, high = bottom, sum = default;
            var values = tile.Vectors(columns[place], count);
            if (keptCount == Columns.Padded(count))
            {
                foreach (var value in values)
                {
                    (low, high, sum) = (Vector.MinNative(low, value), Vector.MaxNative(high, value), sum + value);
                }
            }
            else
            {
                for (var i = 0; i < values.Length; i++)
                {
                    low = Vector.MinNative(low, Vector.ConditionalSelect(kept[i], values[i], top));
                    high = Vector.MaxNative(high, Vector.ConditionalSelect(kept[i], values[i], bottom));
                    sum += values[i] & kept[i];
                }
            }

            (least[place], greatest[place], sums[place]) = (LeastLane(low), -LeastLane(-high), Vector.Sum(sum));
        }

        for (var pair = 0; pair < pairs.Length; pair++)
        {
            var (a, b) = pairs[pair];
            products[pair] = least[a] == greatest[a] || least[b] == greatest[b] ? 0
                : SumOfProducts(tile.Vectors(columns[a], count), sums[a] / Count, tile.Vectors(columns[b], count), sums[b] / Count, keptCount == Columns.Padded(count) ? [] : kept);
        }
    }

    /// <summary>Chan's formula joins the covariances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Statistics other)
    {
        if (other.Count == 0)
        {
            return;
        }

        for (var pair = 0; pair < pairs.Length; pair++)
        {
            var (a, b) = pairs[pair];
            products[pair] += other.products[pair] + (Count == 0 ? 0 : Shift(other, a) * Shift(other, b) * Count * other.Count / (Count + other.Count));
        }

        for (var place = 0; place < columns.Length; place++)
        {
            least[place] = Count == 0 ? other.least[place] : double.MinNative(least[place], other.least[place]);
            greatest[place] = Count == 0 ? other.greatest[place] : double.MaxNative(greatest[place], other.greatest[place]);
            sums[place] += other.sums[place];
        }

        Count += other.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastLane(Vector<double> lanes)
    {
        var result = lanes[0];
        for (var i = 1; i < Vector<double>.Count; i++)
        {
            result = double.MinNative(result, lanes[i]);
        }

        return result;
    }

    /// <param name="kept">Empty when every point counts.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfProducts(ReadOnlySpan<Vector<double>> a, double meanA, ReadOnlySpan<Vector<double>> b, double meanB, ReadOnlySpan<Vector<double>> kept)
    {
        // Two sums take turns, so that neither waits for its last addition.
        Vector<double> middleA = new(meanA), middleB = new(meanB), sum = default, other = default;
        var paired = kept.IsEmpty ? a.Length / 2 : 0;
        ReadOnlySpan<TwoVectors> twosOfA = MemoryMarshal.Cast<Vector<double>, TwoVectors>(a), twosOfB = MemoryMarshal.Cast<Vector<double>, TwoVectors>(b);
        for (var i = 0; i < paired; i++)
        {
            sum += (twosOfA[i].First - middleA) * (twosOfB[i].First - middleB);
            other += (twosOfA[i].Second - middleA) * (twosOfB[i].Second - middleB);
        }

        for (var i = 2 * paired; i < a.Length; i++)
        {
            var product = (a[i] - middleA) * (b[i] - middleB);
            (sum, other) = (other, sum + (i < kept.Length ? product & kept[i] : product));
        }

        return Vector.Sum(sum + other);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Shift(Statistics other, int place) => (other.sums[place] / other.Count) - (sums[place] / Count);

    private readonly record struct TwoVectors(Vector<double> First, Vector<double> Second);
}
