using System.Globalization;
using DesignLang.Runtime.Diagnostics;
using static DesignLang.Runtime.Output.TerminalText;

namespace DesignLang.Runtime.Output;

/// <summary>A diagnostic as a person reads it: place, code and message, the source line with a caret, and the help.</summary>
internal static class DiagnosticText
{
    private const int LongestLine = 120;
    private const int ShownBeforeCaret = 50;
    private const int LongestMessage = 2000;

    public static string Of(IEnumerable<Diagnostic> diagnostics)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Write(text, diagnostics, Palette.Plain);
        return text.ToString();
    }

    public static void Write(TextWriter output, IEnumerable<Diagnostic> diagnostics, Palette palette)
    {
        var gap = "";
        foreach (var diagnostic in diagnostics)
        {
            output.Write(gap);
            Write(output, diagnostic, palette);
            gap = output.NewLine;
        }
    }

    public static string PlaceOf(Location at) => string.Create(CultureInfo.InvariantCulture, $"{Harmless(at.File)}:{at.Line}:{at.Column}");

    private static void Write(TextWriter output, Diagnostic diagnostic, Palette palette)
    {
        Func<string, string> paint = diagnostic.IsError ? palette.Bad : palette.Doubtful;
        var place = diagnostic.Location is null ? "" : PlaceOf(diagnostic.Location) + ": ";
        var kind = paint($"{(diagnostic.IsError ? "error" : "warning")} {diagnostic.Code}");
        output.WriteLine($"{place}{kind}: {palette.Strong(Harmless(Shorten(diagnostic.Message, LongestMessage)))}");

        var margin = " ";
        if (diagnostic.Location is { SourceLine.Length: > 0 } at)
        {
            var number = " " + at.Line.ToString(CultureInfo.InvariantCulture).PadLeft(2);
            var (before, marked, after) = Excerpt(at);
            margin = new string(' ', number.Length);
            output.WriteLine(palette.Faint(number + " |") + (" " + before + marked + after).TrimEnd());
            output.WriteLine($"{palette.Faint(margin + " |")} {new string(' ', Width(before))}{paint(new string('^', Math.Max(Width(marked), 1)))}");
        }

        var label = $"{margin} {palette.Accent("help:")} ";
        foreach (var line in diagnostic.Help is null ? [] : Shorten(diagnostic.Help, LongestMessage).Split('\n'))
        {
            output.WriteLine(label + Harmless(line));
            label = margin + "       ";
        }
    }

    // Of a very long line, only the part around the caret.
    private static (string Before, string Marked, string After) Excerpt(Location at)
    {
        var line = at.SourceLine;
        var start = Math.Clamp(at.Column - 1, 0, line.Length);
        var from = line.Length > LongestLine ? Math.Max(start - ShownBeforeCaret, 0) : 0;
        var to = Math.Min(from + LongestLine, line.Length);
        var end = start + Math.Clamp(at.Length, 0, to - start);
        return ((from > 0 ? "..." : "") + Harmless(line[from..start]), Harmless(line[start..end]), Harmless(line[end..to]) + (to < line.Length ? "..." : ""));
    }
}
