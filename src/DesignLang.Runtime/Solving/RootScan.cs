using DesignLang.Runtime.Operations;

namespace DesignLang.Runtime.Solving;

/// <summary>
/// Finds every root of an equation in a range. It samples the range, closes in on each place where the equation
/// changes branch or stops being computable, looks into dips that could hide two roots, and verifies what it brackets.
/// </summary>
internal sealed class RootScan
{
    private const int MostBreaks = 48;
    private const int MostDips = 8;
    private const int MostRoots = 24;

    private readonly Probe probe;
    private readonly Bounds range;

    public RootScan(Probe probe, Bounds range)
    {
        this.probe = probe;
        this.range = range;
        Samples = ScanGrid.Over(range).ConvertAll(probe.At);
        LocateBreaks();
        LookIntoDips();
        CollectRoots();
    }

    /// <summary>In rising order of x.</summary>
    public List<Sample> Samples { get; }

    public List<double> Roots { get; } = [];

    /// <summary>A stretch over which the equation holds everywhere, if there is one.</summary>
    public (double From, double To)? Flat { get; private set; }

    /// <summary>Where the residual changes sign without passing through zero, if it does.</summary>
    public double? Jump { get; private set; }

    private static double Nearness(Sample a, Sample b) =>
        a.Brackets(b) ? 0 : Math.Min(a.IsValid ? a.Misfit : 2, b.IsValid ? b.Misfit : 2);

    private static bool Differ(Sample a, Sample b) => a.IsValid != b.IsValid || (a.IsValid && a.Decisions != b.Decisions);

    private static bool Touch(Sample a, Sample b) => b.X - a.X <= 1e-13 * Math.Max(Math.Abs(a.X), Math.Abs(b.X));

    // The breaks nearest to a root come first, because a staircase has more than the budget.
    private void LocateBreaks()
    {
        var breaks = new PriorityQueue<(Sample Low, Sample High), double>();
        for (var i = 1; i < Samples.Count; i++)
        {
            Consider(Samples[i - 1], Samples[i]);
        }

        for (var budget = MostBreaks; budget > 0 && probe.CanGoOn && breaks.TryDequeue(out var gap, out _); budget--)
        {
            var (low, high) = gap;
            for (var i = 0; i < 60 && !Touch(low, high); i++)
            {
                var middle = probe.At((low.X / 2) + (high.X / 2));
                (low, high) = Differ(low, middle) ? (low, middle) : (middle, high);
            }

            Samples.AddRange([low, high]);
            Consider(high, gap.High);
        }

        Order();

        void Consider(Sample low, Sample high)
        {
            if (Differ(low, high) && !Touch(low, high))
            {
                breaks.Enqueue((low, high), Nearness(low, high));
            }
        }
    }

    private void LookIntoDips()
    {
        List<int> dips = [];
        for (var i = 0; i < Samples.Count; i++)
        {
            var (before, here, after) = (Neighbour(i, -1), Samples[i], Neighbour(i, 1));
            var (depth, left, right) = (Math.Abs(here.Residual), Math.Abs(before.Residual), Math.Abs(after.Residual));
            if (here.IsValid && !here.IsZero && !here.Brackets(before) && !here.Brackets(after)
                && depth <= left && depth <= right && depth < (1 - 1e-6) * Math.Max(left, right))
            {
                dips.Add(i);
            }
        }

        Samples.AddRange([.. dips.OrderBy(i => Samples[i].Misfit).Take(MostDips).Select(i => Bottom(Neighbour(i, -1).X, Samples[i], Neighbour(i, 1).X))]);
        Order();
    }

    /// <summary>The next sample on the same smooth piece, or the sample itself at the end of a piece.</summary>
    private Sample Neighbour(int index, int side) =>
        index + side >= 0 && index + side < Samples.Count && !Differ(Samples[index], Samples[index + side]) ? Samples[index + side] : Samples[index];

    // Golden-section search, which stops as soon as it crosses zero.
    private Sample Bottom(double low, Sample best, double high)
    {
        var sign = Math.Sign(best.Residual);
        for (var i = 0; i < 40 && sign * best.Residual > 0; i++)
        {
            var goesUp = high - best.X > best.X - low;
            var trial = probe.At(best.X + (0.381966 * ((goesUp ? high : low) - best.X)));
            if (trial.IsValid && sign * trial.Residual < sign * best.Residual)
            {
                (low, high, best) = goesUp ? (best.X, high, trial) : (low, best.X, trial);
            }
            else
            {
                (low, high) = goesUp ? (low, trial.X) : (trial.X, high);
            }
        }

        return best;
    }

    private void Order()
    {
        Samples.Sort((a, b) => a.X.CompareTo(b.X));
        var kept = 0;
        for (var i = 0; i < Samples.Count; i++)
        {
            if (kept == 0 || Samples[i].X != Samples[kept - 1].X)
            {
                Samples[kept++] = Samples[i];
            }
        }

        Samples.RemoveRange(kept, Samples.Count - kept);
    }

    private void CollectRoots()
    {
        for (var i = 0; i < Samples.Count && Roots.Count < MostRoots && probe.CanGoOn; i++)
        {
            if (Samples[i].IsZero)
            {
                var first = i;
                while (i + 1 < Samples.Count && Samples[i + 1].IsZero)
                {
                    i++;
                }

                JudgeZeros(first, i);
            }
            else if (i + 1 < Samples.Count && Samples[i].Brackets(Samples[i + 1]))
            {
                var found = Narrow(Samples[i], Samples[i + 1]);
                if (probe.IsRoot(found, Samples[i + 1].X - Samples[i].X))
                {
                    AddRoot(found.X);
                }
                else
                {
                    Jump ??= found.X;
                }
            }
        }
    }

    /// <summary>
    /// A run of zeros is one root if it is narrow. It is also harmless where the unknown is merely too small
    /// or too large to matter beside the other terms: there the residual fades away, where a flat stretch ends at once.
    /// </summary>
    private void JudgeZeros(int first, int last)
    {
        var (from, to) = (Samples[first].X, Samples[last].X);
        if (to - from <= 1e-5 * Math.Max(Math.Abs(from), Math.Abs(to)))
        {
            AddRoot(Samples[first..(last + 1)].MinBy(sample => Math.Abs(sample.Residual)).X);
            return;
        }

        var outside = new[] { Beyond(first, -1), Beyond(last, 1) }.OfType<Sample>().ToList();
        if (outside.Count == 0 || outside.Exists(sample => sample.Misfit > 1e-7))
        {
            Flat ??= (from, to);
        }
        else if (from <= 0 && to >= 0)
        {
            AddRoot(0);
        }
        else if ((first > 0 || range.IncludesLower) && (last < Samples.Count - 1 || range.IncludesUpper) && outside.Count == 2)
        {
            AddRoot(Samples[(first + last) / 2].X);
        }
    }

    /// <summary>The first computable sample that is clearly past the end of a run of zeros.</summary>
    private Sample? Beyond(int end, int side)
    {
        for (var i = end + side; i >= 0 && i < Samples.Count && Samples[i].IsValid; i += side)
        {
            if (Math.Abs(Samples[i].X - Samples[end].X) > 0.005 * Math.Abs(Samples[end].X))
            {
                return Samples[i];
            }
        }

        return null;
    }

    private void AddRoot(double x)
    {
        if (Roots.Count == 0 || Math.Abs(x - Roots[^1]) > 1e-9 * Math.Abs(x))
        {
            Roots.Add(x);
        }
    }

    // False position with the Illinois correction, and a bisection whenever that makes little headway.
    private Sample Narrow(Sample low, Sample high)
    {
        var (weightLow, weightHigh, lastSide) = (low.Residual, high.Residual, 0);
        for (var i = 0; i < 200 && high.X - low.X > 4e-16 * Math.Abs(low.X); i++)
        {
            var x = low.X + ((high.X - low.X) * (weightLow / (weightLow - weightHigh)));
            var trial = probe.At(i % 3 == 2 || !(x > low.X && x < high.X) ? (low.X / 2) + (high.X / 2) : x);
            if (!trial.IsValid || trial.Residual == 0)
            {
                return trial;
            }

            if (trial.Residual < 0 == low.Residual < 0)
            {
                (low, weightLow, weightHigh, lastSide) = (trial, trial.Residual, lastSide < 0 ? weightHigh / 2 : weightHigh, -1);
            }
            else
            {
                (high, weightHigh, weightLow, lastSide) = (trial, trial.Residual, lastSide > 0 ? weightLow / 2 : weightLow, 1);
            }
        }

        return Math.Abs(low.Residual) <= Math.Abs(high.Residual) ? low : high;
    }
}
