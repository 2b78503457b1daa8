using System.Runtime.CompilerServices;
using DesignLang.Compiler.Emit.Vectors;
using DesignLang.Runtime.Execution;
using DesignLang.Sweeps.Points;
using DesignLang.Sweeps.Request;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Sweeps.Running;

/// <summary>Evaluates stretches of a sweep on one thread, a tile at a time. A point that vector code cannot vouch for is run by itself.</summary>
internal sealed class Worker(Sweep sweep, Tuner? tuner, Labels labels, IRowWriter? rows, TileCounter counter)
{
    private const double HasError = FaultLog.DoubtSerial;

    private readonly Space space = sweep.Space;
    private readonly int status = sweep.Space.Columns.Count;
    private readonly string?[] errors = new string?[KernelWriter.TileSize];
    private readonly List<(int Column, int Lane, double Value)> movedInputs = [];
    private readonly Evaluation scratch = new(sweep.Space.Script.Info, new RunOptions());
    private Columns tile = new(sweep.Space.Columns.Count + 1 + sweep.Shown.Count);
    private Segment? segment;
    private TunedSegment? tuned;

    // By the serial of a fault. Its reason is learnt by running the first point that has it.
    private Reason?[] reasons = [];
    private long[] faultCounts = [];
    private long[] firstFaults = [];
    private long[] checkCounts = [];

    /// <summary>Adds the points from one number up to another, which is left out.</summary>
    public void Run(Tally tally, long from, long to)
    {
        while (from < to)
        {
            var (index, start) = Math.DivRem(from, space.SegmentSize);
            var count = Math.Min(to - from, space.SegmentSize - start);
            scratch.Invoke(() => RunBlock(tally, index, start, count), out _);
            from += count;
        }
    }

    private void Enter(long index)
    {
        segment = space.SegmentAt(index);
        tuned = tuner?.Tune(segment);
        var (serials, checks) = (tuned?.SerialCount ?? FaultLog.DoubtSerial + 1, tuned?.Checks.Count ?? 0);
        (reasons, faultCounts, firstFaults, checkCounts) = (new Reason?[serials], new long[serials], new long[serials], new long[checks]);
        var columns = status + 1 + sweep.Shown.Count + checks;
        tile = tile.Count >= columns ? tile : new Columns(columns);
    }

    private bool RunBlock(Tally tally, long index, long start, long count)
    {
        if (segment?.Index != index)
        {
            Enter(index);
        }

        var ending = tuned is null ? FaultLog.DoubtSerial : tuned.Ending?.ValueOver(column => segment!.Points.ExtentOf(column, start, start + count - 1));
        var kernel = ending is null ? tuned!.Guarded : ending == 0 ? tuned!.Lean : null;
        kernel?.Reset();
        for (var done = 0L; done < count; done += KernelWriter.TileSize)
        {
            RunTile(tally, kernel, ending ?? 0, start + done, (int)Math.Min(KernelWriter.TileSize, count - done));
        }

        for (var serial = 0; serial < faultCounts.Length; serial++)
        {
            if (faultCounts[serial] > 0)
            {
                tally.Count(reasons[serial]!, faultCounts[serial], firstFaults[serial]);
            }
        }

        for (var i = 0; i < checkCounts.Length; i++)
        {
            Tally.Count(tally.FailedChecks, tuned!.Checks[i], checkCounts[i]);
        }

        Array.Clear(faultCounts);
        Array.Clear(checkCounts);
        return true;
    }

    /// <param name="kernel">Null when every point has the same ending.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunTile(Tally tally, IKernel? kernel, double ending, long start, int count)
    {
        var padded = Columns.Padded(count);
        for (var column = 0; column < status; column++)
        {
            var numbers = tile[column];
            segment!.Points.Fill(column, start, numbers[..count]);
            numbers[count..padded].Fill(numbers[count - 1]);
        }

        if (kernel is null)
        {
            tile[status][..count].Fill(ending);
        }

        kernel?.Run(tile, count);
        tile[status][count..padded].Fill(HasError);
        var census = counter.Census(tile, count);
        for (var i = 0; i < checkCounts.Length && census.Failed > 0; i++)
        {
            checkCounts[i] += checkCounts.Length == 1 ? census.Failed : counter.Failing(tile, status + 1 + sweep.Shown.Count + i, count);
        }

        var first = (segment!.Index * space.SegmentSize) + start;
        if (census.Passed + census.Failed < count)
        {
            Settle(tally, first, count);
            census = counter.Census(tile, count);
        }

        counter.Add(tally, tile, first, count, census);
        if (rows is not null)
        {
            ShowMovedInputs();
            rows.Write(segment, tile, count, errors);
        }
    }

    // The statistics need each input's own scatter, to tell its influence. A row shows the value that it got.
    private void ShowMovedInputs()
    {
        foreach (var (column, lane, value) in movedInputs)
        {
            tile[column][lane] = value;
        }

        movedInputs.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(Tally tally, long first, int count)
    {
        // A row's message quotes the numbers of its own point.
        var needsMessages = rows is not null && !sweep.OnlyPassing;
        var states = tile[status][..count];
        for (var lane = 0; lane < states.Length; lane++)
        {
            var serial = (int)states[lane];
            if (serial > 0 && (needsMessages || reasons[serial] is null))
            {
                var failure = RunSingly(tally, first + lane, lane);
                reasons[serial] = serial == FaultLog.DoubtSerial || failure is null ? null : Reason.Of(failure);
                errors[lane] = needsMessages ? failure?.Message : null;
            }
            else if (serial > 0)
            {
                var start = lane;
                while (lane + 1 < states.Length && states[lane + 1] == serial)
                {
                    lane++;
                }

                firstFaults[serial] = faultCounts[serial] == 0 ? first + start : firstFaults[serial];
                faultCounts[serial] += lane + 1 - start;
            }
        }
    }

    private Failure? RunSingly(Tally tally, long point, int lane)
    {
        var numbers = new double[status];
        for (var column = 0; column < status; column++)
        {
            numbers[column] = tile[column][lane];
        }

        var result = new PointResult(sweep, segment!, numbers);
        NoteMovedInputs(result, lane);
        tally.RunSingly++;
        tile[status][lane] = result.Failure is not null ? HasError : result.Passed ? 0 : Tuner.FailsACheck;
        if (result.Failure is { } failure)
        {
            tally.Count(Reason.Of(failure), 1, point);
            return failure;
        }

        for (var i = 0; i < result.Values.Length; i++)
        {
            tile[status + 1 + i][lane] = result.Values[i] as double? ?? labels.NumberOf(Shown.TextOf(result.Values[i]!));
        }

        foreach (var check in result.Checks.GroupBy(check => new CheckName(check.Location, check.Wording)))
        {
            Tally.Count(tally.FailedChecks, check.Key, check.All(verdict => verdict.Passed) ? 0 : 1);
        }

        return null;
    }

    private void NoteMovedInputs(PointResult result, int lane)
    {
        for (var column = 0; column < status && rows is not null; column++)
        {
            if (result.InputAt(column) is var value && value != result.Numbers[column])
            {
                movedInputs.Add((column, lane, value));
            }
        }
    }
}
