using System.Diagnostics;

namespace DesignLang.Bench;

/// <summary>The time from a save, or from a line, to its answer.</summary>
internal static class WarmBench
{
    // .NET optimizes hot code only after a quiet fifth of a second, which any person leaves between two saves.
    private const int WarmUps = 10, Rounds = 30, Pause = 500;

    public static IEnumerable<Measurement> Measure(Workshop workshop)
    {
        var spring = File.ReadAllText(workshop.Source("scripts/fatigue_library.mdl"));
        var path = workshop.Write("watched.mdl", spring);
        yield return Time("`mdl watch` on the library's spring, from a save to its results", workshop.StartMdl("watch", path), (_, name) => File.WriteAllText(path, $"{spring}{name} = 2 * nf\n"));
        yield return Time("a REPL line", workshop.StartMdl("repl"), (process, name) => process.StandardInput.WriteLine($"{name} = 16 * 40 N*m / (pi * (12 mm)^3) -> MPa"));
    }

    /// <param name="ask">Makes the process print a value of this name.</param>
    private static Measurement Time(string work, Process process, Action<Process, string> ask)
    {
        process.BeginErrorReadLine();
        try
        {
            var times = Enumerable.Range(0, WarmUps + Rounds).Select(Round).ToList()[WarmUps..];
            return Measurement.Under(work, $"median of {Rounds}; the slowest {times.Max():0} ms", Measurement.Median(times), 50, "ms");
        }
        finally
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        double Round(int round)
        {
            Thread.Sleep(Pause);
            var (name, clock) = ($"round{round}x", Stopwatch.StartNew());
            ask(process, name);
            while (process.StandardOutput.ReadLine() is { } line)
            {
                if (line.Contains(name, StringComparison.Ordinal))
                {
                    return clock.Elapsed.TotalMilliseconds;
                }
            }

            throw new InvalidOperationException($"No answer came for {work}.");
        }
    }
}
