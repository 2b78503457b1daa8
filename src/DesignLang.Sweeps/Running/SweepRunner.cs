using System.Runtime.ExceptionServices;
using DesignLang.Compiler;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Emit.Vectors;
using DesignLang.Runtime.Execution;
using DesignLang.Sweeps.Points;
using DesignLang.Sweeps.Request;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Sweeps.Running;

internal sealed record RunnerOptions
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The script's typed tree, from which vector code is made. Without it, each point is run by itself.</summary>
    public Compilation? Compilation { get; init; }

    /// <summary>Keeps compiled vector code from one process to the next.</summary>
    public IImageStore? Images { get; init; }

    public int VectorBits { get; init; } = Tuner.WidestOnThisMachine;

    /// <summary>Makes a thread's writer of rows.</summary>
    public Func<Labels, IRowWriter>? Rows { get; init; }

    public bool KeepsSpecimens { get; init; }

    /// <summary>Is told, a few times a second, how many points are done.</summary>
    public Action<long>? Progress { get; init; }
}

/// <param name="Obstacle">Why there was no vector code, where it was tried.</param>
internal sealed record SweepResult(Sweep Sweep, Tally Tally, Labels Labels, string? Obstacle);

/// <summary>Shares a sweep out among threads, in chunks whose size depends on the sweep alone.</summary>
internal sealed class SweepRunner(Sweep sweep, RunnerOptions options)
{
    private const int MostSpecimens = 50_000;
    private const int ChunksAheadForAThread = 4;
    private const long LeastEffortWorthTuning = 4_000_000;

    private readonly Labels labels = new();
    private readonly Func<Statistics> newStatistics = Tally.StatisticsFor(sweep);
    private readonly Dictionary<long, Finished> waiting = [];
    private long taken, added;
    private ExceptionDispatchInfo? thrown;

    /// <summary>Whether vector code would save more time than it takes to compile.</summary>
    public static bool IsWorthTuning(Sweep sweep) => sweep.Space is { SegmentSize: >= 1024 } space
        && (space.Count >= 50_000 || space.Count * EffortOfAPoint(space) >= LeastEffortWorthTuning);

    public SweepResult Run()
    {
        var tuner = options.Compilation is null ? null : new Tuner(sweep, options.Compilation, labels, options.VectorBits, options.Images);
        var total = new Tally(newStatistics());
        var size = ChunkSize();
        var threads = Enumerable.Range(0, (int)Math.Min(options.Threads, (sweep.Space.Count / size) + 1))
            .Select(_ => new Thread(() => Work(tuner, total, size), DeepStack.Bytes) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        foreach (var thread in threads)
        {
            while (!thread.Join(TimeSpan.FromSeconds(0.25)))
            {
                options.Progress?.Invoke(Math.Min(Volatile.Read(ref added) * size, sweep.Space.Count));
            }
        }

        thrown?.Throw();
        return new SweepResult(sweep, total, labels, tuner?.Obstacle);
    }

    private static long EffortOfAPoint(Space space) =>
        space.Run(space.SegmentAt(0), space.NumbersAt(space.SegmentAt(0), space.SegmentSize / 2)).Evaluation.Effort;

    // Many chunks keep the threads level; large ones spread the cost of proving a block safe.
    private long ChunkSize()
    {
        var largest = options.Rows is null ? 1 << 17 : Math.Max((1 << 15) / (sweep.Space.Columns.Count + sweep.Shown.Count + 1), 1);
        var size = Math.Clamp(sweep.Space.Count / 512, options.Compilation is null ? 1 : KernelWriter.TileSize, Math.Max(largest, KernelWriter.TileSize));
        return size < KernelWriter.TileSize ? size : size & -KernelWriter.TileSize;
    }

    private void Work(Tuner? tuner, Tally total, long size)
    {
        try
        {
            var rows = options.Rows?.Invoke(labels);
            var mostSpecimens = Math.Min(MostSpecimens, 40 * MostSpecimens / (sweep.Shown.Count + 1));

            // An odd spacing meets both ends of every tolerance.
            var counter = new TileCounter(sweep, newStatistics(), options.KeepsSpecimens ? ((sweep.Space.Count + mostSpecimens - 1) / mostSpecimens) | 1 : 0);
            var worker = new Worker(sweep, tuner, labels, rows, counter);
            for (var chunk = Next(); chunk * size < sweep.Space.Count && thrown is null; chunk = Next())
            {
                var tally = new Tally(newStatistics());
                worker.Run(tally, chunk * size, Math.Min((chunk + 1) * size, sweep.Space.Count));
                Add(total, chunk, new Finished(tally, rows?.Take()));
            }
        }
        catch (Exception fault)
        {
            lock (waiting)
            {
                thrown ??= ExceptionDispatchInfo.Capture(fault);
                Monitor.PulseAll(waiting);
            }
        }
    }

    // A thread that runs far ahead of a slow one waits, so that finished chunks do not pile up.
    private long Next()
    {
        lock (waiting)
        {
            while (taken - added >= ChunksAheadForAThread * options.Threads * (options.Rows is null ? 16 : 1) && thrown is null)
            {
                Monitor.Wait(waiting);
            }

            return taken++;
        }
    }

    // Whoever finishes the chunk that is due adds it and those that wait behind it. It writes outside the lock, so the other threads go on.
    private void Add(Tally total, long chunk, Finished finished)
    {
        for (var due = HandIn(chunk, finished); due is not null; due = NextDue())
        {
            total.Add(due.Tally);
            due.WriteRows?.Invoke();
        }
    }

    /// <returns>Null when it has to wait for an earlier chunk.</returns>
    private Finished? HandIn(long chunk, Finished finished)
    {
        lock (waiting)
        {
            if (chunk == added)
            {
                return finished;
            }

            waiting[chunk] = finished;
            return null;
        }
    }

    /// <summary>Counts a chunk as added, and gives the next if that is finished.</summary>
    private Finished? NextDue()
    {
        lock (waiting)
        {
            added++;
            Monitor.PulseAll(waiting);
            return waiting.Remove(added, out var next) ? next : null;
        }
    }

    private sealed record Finished(Tally Tally, Action? WriteRows);
}
