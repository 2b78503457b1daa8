using DesignLang.Runtime.Output;

namespace DesignLang.Sweeps.Output;

/// <summary>The summary for a terminal.</summary>
internal static class SummaryText
{
    public static void Write(Summary summary, TextWriter output, Palette palette)
    {
        output.WriteLine(palette.Strong(summary.Headline));
        foreach (var table in summary.Tables)
        {
            var rows = (table.Header is null ? table.Rows : table.Rows.Prepend(table.Header)).Select(row => Array.ConvertAll(row, TerminalText.Harmless)).ToList();
            var widths = rows[0].Select((_, i) => rows.Max(row => TerminalText.Width(row[i]))).ToList();
            output.WriteLine();
            output.WriteLine(palette.Accent(TerminalText.Harmless(table.Title)));
            foreach (var (index, row) in rows.Index())
            {
                var cells = row.Select((cell, i) => table.Numeric.Contains(i) ? TerminalText.Padding(cell, widths[i]) + cell : cell + TerminalText.Padding(cell, widths[i]));
                var line = ("  " + string.Join("  ", cells)).TrimEnd();
                output.WriteLine(index == 0 && table.Header is not null ? palette.Faint(line) : line);
            }
        }
    }
}
