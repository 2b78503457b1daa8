using System.Runtime.InteropServices;
using DesignLang.Compiler.Emit.Vectors;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Model;
using DesignLang.Sweeps.Request;

namespace DesignLang.Sweeps.Running;

/// <summary>What failures have in common when only their numbers differ.</summary>
internal sealed record Reason(string Code, Site? Site, object? Subject)
{
    public static Reason Of(Failure failure) => new(failure.Origin.Code, failure.Origin.Site, failure.Origin.Subject);
}

/// <param name="First">The first point that failed for it.</param>
internal sealed record ReasonCount(long Count, long First);

/// <summary>What some points came to. Tallies are added in the order of their points, so no sum depends on the threads.</summary>
internal sealed class Tally(Statistics statistics)
{
    /// <summary>Of the shown values; in a tolerance study, the inputs follow them.</summary>
    public Statistics Statistics { get; } = statistics;

    public long Passed { get; set; }

    /// <summary>The points that the scalar script had to run.</summary>
    public long RunSingly { get; set; }

    public long Errors => Reasons.Values.Sum(reason => reason.Count);

    public Dictionary<Reason, ReasonCount> Reasons { get; } = [];

    /// <summary>For each check, the points without errors that fail it.</summary>
    public Dictionary<CheckName, long> FailedChecks { get; } = [];

    /// <summary>How often each shown value that is no quantity had each text.</summary>
    public Dictionary<Tuple<int, double>, long> Texts { get; } = [];

    /// <summary>The shown values of evenly spaced points, for drawing.</summary>
    public List<(bool Passed, double[] Values)> Specimens { get; } = [];

    /// <summary>The first passing point with the least score, or -1.</summary>
    public long Best { get; private set; } = -1;

    /// <summary>The goal's value, negated for a maximum.</summary>
    public double BestScore { get; private set; } = double.PositiveInfinity;

    /// <summary>Makes statistics that follow the columns which this sweep needs.</summary>
    public static Func<Statistics> StatisticsFor(Sweep sweep)
    {
        var (inputs, shown) = (sweep.Space.Columns.Count, sweep.Shown.Count);
        int[] columns = [.. Enumerable.Range(inputs + 1, shown), .. Enumerable.Range(0, sweep.HasInfluences ? inputs : 0)];
        List<(int, int)> pairs = [];
        for (var a = 0; a < columns.Length && sweep.Space.Study is not null; a++)
        {
            pairs.Add((a, a));
            for (var b = shown; a < shown && b < columns.Length; b++)
            {
                pairs.Add((a, b));
            }
        }

        var wanted = pairs.ToArray();
        return () => new Statistics(columns, wanted);
    }

    public static void Count<TKey>(Dictionary<TKey, long> counts, TKey key, long count)
        where TKey : notnull => CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) += count;

    public void Count(Reason reason, long count, long first) =>
        Reasons[reason] = Reasons.TryGetValue(reason, out var sofar) ? new(sofar.Count + count, Math.Min(sofar.First, first)) : new(count, first);

    public void Offer(long point, double score) => (Best, BestScore) = score < BestScore ? (point, score) : (Best, BestScore);

    public void Add(Tally later)
    {
        Statistics.Add(later.Statistics);
        Passed += later.Passed;
        RunSingly += later.RunSingly;
        Specimens.AddRange(later.Specimens);
        Offer(later.Best, later.BestScore);
        foreach (var (reason, (count, first)) in later.Reasons)
        {
            Count(reason, count, first);
        }

        foreach (var (check, count) in later.FailedChecks)
        {
            Count(FailedChecks, check, count);
        }

        foreach (var (text, count) in later.Texts)
        {
            Count(Texts, text, count);
        }
    }
}
