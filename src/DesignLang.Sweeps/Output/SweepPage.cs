using DesignLang.Reports.Html;
using static DesignLang.Reports.Html.Markup;

namespace DesignLang.Sweeps.Output;

/// <summary>The summary and its drawings as one page.</summary>
internal static class SweepPage
{
    /// <summary>It runs points for its curves and maps, so it needs a deep stack.</summary>
    public static string Write(string script, Findings findings, Summary summary) => HtmlPage.Wrap(
        $"Sweep of {script}",
        $"<h1>Sweep of {Escape(script)}</h1>\n<p>{Escape(summary.Headline)}</p>\n"
        + string.Concat(summary.Tables.Select(Table))
        + string.Concat(findings.Diagnostics.Select(diagnostic => $"<p class=\"fail\">{Escape($"{diagnostic.Code}: {diagnostic.Message}")}</p>\n"))
        + string.Concat(new SweepCharts(findings, summary).Draw().Select(figure => $"<figure><figcaption>{Escape(figure.Caption)}</figcaption>\n{figure.Chart.ToSvg()}</figure>\n")));

    private static string Table(SummaryTable table)
    {
        return $"<h2>{Escape(table.Title)}</h2>\n<table>\n{(table.Header is null ? "" : Row("th", table.Header))}{string.Concat(table.Rows.Select(row => Row("td", row)))}</table>\n";

        string Row(string tag, string[] cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => $"<{tag}{(table.Numeric.Contains(i) ? " class=\"number\"" : "")}>{Escape(cell)}</{tag}>"))}</tr>\n";
    }
}
