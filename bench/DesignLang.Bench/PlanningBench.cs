using System.Diagnostics;
using DesignLang.Compiler;
using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Execution;

namespace DesignLang.Bench;

/// <summary>The planner alone, warm, on elements that have been checked.</summary>
internal static class PlanningBench
{
    // "About ten times" leaves room for the caches, which the larger element outgrows.
    private const double MostGrowth = 15;

    public static IEnumerable<Measurement> Measure() =>
    [
        Compare("a chain, forwards", size => Element(size, "x0 = 1", i => $"x{i} = 1.001 * x{i - 1} + 1")),
        Compare("a chain, backwards", size => Element(size, $"x{size} = 1e4", i => $"x{i} = 1.001 * x{i - 1} + 1")),
        Compare("one linear block", size => Element(size, "x0 = 1", i => $"4 * x{i} = x{i - 1} + x{(i % size) + 1}")),
        Compare("one nonlinear block", size => Element(size, "x0 = 1", i => i == 1 ? $"x1 = x0 + sqrt(x{size})" : $"x{i} = 1 + sqrt(x{i - 1})")),
    ];

    private static string Element(int size, string given, Func<int, string> equation) =>
        $"element Long {{\n{string.Concat(Enumerable.Range(0, size + 1).Select(i => $"  x{i}: Number > 0\n"))}"
        + $"{string.Concat(Enumerable.Range(1, size).Select(i => $"  {equation(i)}\n"))}}}\nlong = Long {{ {given} }}\n";

    private static Measurement Compare(string shape, Func<int, string> script) => DeepStack.Run(() =>
    {
        var times = Measurement.InTurns(11, Planning(script(2000), 1), Planning(script(200), 10));
        return Measurement.TimeRatio($"planning 2,000 equations beside 200: {shape}", times[0], times[1], MostGrowth);
    });

    /// <param name="repeats">Makes a short run as long as its rival, so that both meet as many interruptions.</param>
    private static Func<double> Planning(string script, int repeats)
    {
        var compilation = new Workspace(new NoFiles()).Check(new SourceFile("long.mdl", script));
        var instance = compilation.HasErrors
            ? throw new InvalidOperationException(compilation.Diagnostics[0].Message)
            : (Instantiation)compilation.Script.Statements.OfType<ValueStatement>().Single().Symbol.Value!;
        return () =>
        {
            GC.Collect();
            var clock = Stopwatch.StartNew();
            for (var i = 0; i < repeats; i++)
            {
                GC.KeepAlive(new Planner()[instance.Origin.Configuration]);
            }

            return clock.Elapsed.TotalSeconds / repeats;
        };
    }

    private sealed class NoFiles : ISourceReader
    {
        public IReadOnlyList<string> LibraryFiles => [];

        public FileContent Read(string path) => new(null, "there is no such file");
    }
}
