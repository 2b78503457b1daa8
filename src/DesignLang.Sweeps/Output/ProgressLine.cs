using System.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Sweeps.Output;

/// <summary>How far a long sweep has come: one line that is rewritten on a terminal, and a line now and then in a log.</summary>
internal sealed class ProgressLine(TextWriter output, bool isTerminal, long points) : IDisposable
{
    private const int Width = 70;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double nextSecond = isTerminal ? 1 : 30;
    private bool isShown;

    public void Show(long done)
    {
        var seconds = clock.Elapsed.TotalSeconds;
        if (seconds < nextSecond)
        {
            return;
        }

        var text = $"{100 * done / points} % of {Summary.Grouped(points)} points" + (done == 0 ? "" : $", about {Duration(seconds * (points - done) / done)} left");
        (nextSecond, isShown) = (isTerminal ? 0 : seconds + 30, isTerminal);
        output.Write(isTerminal ? "\r" + text.PadRight(Width) : text + "\n");
        output.Flush();
    }

    public void Dispose()
    {
        output.Write(isShown ? $"\r{new string(' ', Width)}\r" : "");
        output.Flush();
    }

    private static string Duration(double seconds) =>
        seconds < 90 ? $"{NumberText.Format(Math.Ceiling(seconds))} s" : seconds < 5400 ? $"{NumberText.Format(Math.Round(seconds / 60))} min" : $"{NumberText.Format(seconds / 3600, 2)} h";
}
