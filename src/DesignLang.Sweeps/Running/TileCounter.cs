using System.Numerics;
using System.Runtime.CompilerServices;
using DesignLang.Sweeps.Request;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Sweeps.Running;

/// <summary>Adds tiles to a tally. A tile's columns are the inputs, the status, the shown values and the checks; a status above 0 is an error.</summary>
/// <param name="specimenSpacing">Every so many points one is kept for drawing; 0 for none.</param>
internal sealed class TileCounter(Sweep sweep, Statistics scratch, long specimenSpacing)
{
    private readonly Columns masks = new(1);
    private readonly int status = sweep.Space.Columns.Count;
    private readonly int[] texts = [.. Enumerable.Range(0, sweep.Shown.Count).Where(i => sweep.Shown[i].Unit is null)];
    private readonly double leastKept = sweep.OnlyPassing ? 0 : Tuner.FailsACheck;
    private readonly int goal = sweep.GoalIndex;
    private readonly double sign = sweep.Goal?.IsMaximum == true ? -1 : 1;

    /// <summary>The points that pass, and those that fail a check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (long Passed, long Failed) Census(Columns tile, int count)
    {
        Vector<long> passed = default, failed = default;
        foreach (var state in tile.Vectors(status, count))
        {
            passed -= Vector.Equals(state, Vector<double>.Zero);
            failed -= Vector.LessThan(state, Vector<double>.Zero);
        }

        return (Vector.Sum(passed), Vector.Sum(failed));
    }

    /// <summary>Of the points that fail some check, those that fail the one in this column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Failing(Columns tile, int column, int count)
    {
        ReadOnlySpan<Vector<double>> states = tile.Vectors(status, count), fails = tile.Vectors(column, count);
        Vector<long> sum = default;
        for (var i = 0; i < states.Length; i++)
        {
            sum -= Vector.LessThan(states[i], Vector<double>.Zero) & Vector.GreaterThan(fails[i], Vector<double>.Zero);
        }

        return Vector.Sum(sum);
    }

    /// <param name="first">The number of the tile's first point.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Tally tally, Columns tile, long first, int count, (long Passed, long Failed) census)
    {
        var keptCount = census.Passed + (sweep.OnlyPassing ? 0 : census.Failed);
        if (keptCount == 0)
        {
            return;
        }

        Span<Vector<double>> states = tile.Vectors(status, count), kept = masks.Vectors(0, count);
        var least = new Vector<double>(leastKept);
        for (var i = keptCount == Columns.Padded(count) ? kept.Length : 0; i < kept.Length; i++)
        {
            kept[i] = Vector.LessThanOrEqual<double>(states[i], Vector<double>.Zero) & Vector.LessThanOrEqual<double>(least, states[i]);
        }

        scratch.Measure(tile, count, kept, keptCount);
        tally.Statistics.Add(scratch);
        tally.Passed += census.Passed;
        if (goal >= 0 && census.Passed > 0 && (sign > 0 ? scratch.Least(goal) : -scratch.Greatest(goal)) < tally.BestScore)
        {
            OfferBest(tally, tile, first, count);
        }

        if (texts.Length > 0 || specimenSpacing > 0)
        {
            AddSingly(tally, tile, first, count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferBest(Tally tally, Columns tile, long first, int count)
    {
        ReadOnlySpan<Vector<double>> states = tile.Vectors(status, count), values = tile.Vectors(status + 1 + goal, count);
        Vector<double> none = new(double.PositiveInfinity), low = none, factor = new(sign);
        var scores = masks.Vectors(0, count);
        for (var i = 0; i < values.Length; i++)
        {
            scores[i] = Vector.ConditionalSelect(Vector.Equals(states[i], Vector<double>.Zero), (values[i] * factor) + Vector<double>.Zero, none);
            low = Vector.MinNative(low, scores[i]);
        }

        var score = Statistics.LeastLane(low);
        tally.Offer(first + System.Runtime.InteropServices.MemoryMarshal.Cast<double, long>(masks[0]).IndexOf(BitConverter.DoubleToInt64Bits(score)), score);
    }

    private void AddSingly(Tally tally, Columns tile, long first, int count)
    {
        var states = tile[status];
        foreach (var place in texts)
        {
            var labels = tile[status + 1 + place];
            for (int lane = 0, run = 0; lane < count; lane++)
            {
                run += IsKept(states[lane]) ? 1 : 0;
                if (run > 0 && (lane + 1 == count || labels[lane + 1] != labels[lane]))
                {
                    Tally.Count(tally.Texts, Tuple.Create(place, labels[lane]), run);
                    run = 0;
                }
            }
        }

        for (var lane = specimenSpacing == 0 ? count : (specimenSpacing - (first % specimenSpacing)) % specimenSpacing; lane < count; lane += specimenSpacing)
        {
            if (IsKept(states[(int)lane]))
            {
                var at = (int)lane;
                tally.Specimens.Add((states[at] == 0, [.. Enumerable.Range(status + 1, sweep.Shown.Count).Select(column => tile[column][at])]));
            }
        }
    }

    private bool IsKept(double state) => state <= 0 && state >= leastKept;
}
