using DesignLang.Compiler.Syntax;

namespace DesignLang.Compiler.Formatting;

/// <summary>Pads lines so that table cells, an element's descriptions and end-of-line comments stand in columns.</summary>
internal static class Alignment
{
    private const int LongestLine = 120;
    private const int MostPadding = 24;
    private const int CommentGap = 2;

    public static void Apply(List<OutputLine> lines)
    {
        foreach (var run in Runs(lines, (above, line) => above.Body == line.Body && (!line.FollowsBlank || line.Body?.Kind == LexemeKind.OpenTable)))
        {
            var padded = run.FindAll(line => line.Stops.Count > 0);
            if (run[0].Body?.Kind == LexemeKind.OpenTable)
            {
                AlignCells(padded);
            }
            else
            {
                AlignDescriptions(padded);
            }
        }

        foreach (var run in Runs(lines, (above, line) => HasEndComment(above) && HasEndComment(line) && !line.FollowsBlank).Where(run => HasEndComment(run[0])))
        {
            AlignComments(run);
        }
    }

    private static bool HasEndComment(OutputLine line) => line.HasCode && line.Comment is not null;

    private static IEnumerable<List<OutputLine>> Runs(List<OutputLine> lines, Func<OutputLine, OutputLine, bool> belongTogether)
    {
        var start = 0;
        for (var i = 1; i <= lines.Count; i++)
        {
            if (i == lines.Count || !belongTogether(lines[i - 1], lines[i]))
            {
                yield return lines[start..i];
                start = i;
            }
        }
    }

    private static void AlignCells(List<OutputLine> rows)
    {
        for (var stop = 0; rows.Count > 1; stop++)
        {
            var column = rows.Max(row => row.WidthTo(row.Stops[stop]));
            rows.ForEach(row => row.PadStop(stop, column));
            rows.RemoveAll(row => row.Stops.Count == stop + 1);
        }
    }

    private static void AlignDescriptions(List<OutputLine> lines)
    {
        var column = BestColumn(lines.ConvertAll(line => (line.WidthTo(line.Stops[0]), line.Width)));
        lines.ForEach(line => line.PadStop(0, column));
    }

    private static void AlignComments(List<OutputLine> lines)
    {
        lines.ForEach(line => line.Code.Append(' ', CommentGap));
        var column = BestColumn(lines.ConvertAll(line => (line.Width, line.Width + line.Comment!.Length)));
        lines.ForEach(line => line.Code.Append(' ', Math.Max(column - line.Width, 0)));
    }

    /// <summary>The furthest start that the lines to its left can reach without growing long or gaping. Lines to its right stay as they are.</summary>
    private static int BestColumn(List<(int Start, int Width)> lines)
    {
        var furthest = lines.Select(line => line.Start + Math.Clamp(LongestLine - line.Width, 0, MostPadding)).DefaultIfEmpty().Min();
        return lines.Select(line => line.Start).Where(start => start <= furthest).DefaultIfEmpty().Max();
    }
}
