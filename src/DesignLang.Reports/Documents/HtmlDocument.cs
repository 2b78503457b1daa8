using System.Text;
using DesignLang.Reports.Formulas;
using DesignLang.Reports.Html;
using static DesignLang.Reports.Html.Markup;

namespace DesignLang.Reports.Documents;

/// <summary>Writes a document as one page of HTML.</summary>
internal sealed class HtmlDocument
{
    // In letters: what fits beside its description in half the page.
    private const int WidestCompact = 26;

    private readonly StringBuilder html = new();

    public static string Write(Document document)
    {
        var page = new HtmlDocument();
        page.Add($"<h1>{Escape(document.Title)}</h1>");
        page.Write(document.Blocks);
        page.Add("<footer><div class=\"signatures\"><span>Prepared by, date</span><span>Checked by, date</span><span>Approved by, date</span></div>");
        page.Add(string.Concat(document.Footer.Select(line => $"<div>{Escape(line)}</div>")) + "</footer>");
        return HtmlPage.Wrap(document.Title, page.html.ToString(), HtmlPage.Style("sheet.css"));
    }

    // Messages and descriptions put code in backticks.
    private static string Prose(string text) => text.Split('`') is var parts && parts.Length % 2 == 1
        ? string.Concat(parts.Select((part, i) => i % 2 == 0 ? Escape(part) : $"<code>{Escape(part)}</code>"))
        : Escape(text);

    private static string Verdict(bool? passed) => passed is { } known ? $" <span class=\"verdict {(known ? "pass" : "fail")}\">{Phrase.Verdict(known)}</span>" : "";

    private static string Of(Phrase phrase) => (Prose(phrase.Text) + (phrase.Math is null ? "" : " " + MathML.Of(phrase.Math)) + Verdict(phrase.Passed)).Trim();

    private static string Remarks(IEnumerable<Phrase> remarks) => string.Concat(remarks.Select(remark => $"<div class=\"remark\">{Of(remark)}</div> "));

    private static bool IsShort(Block block) => block is Derivation { Inner.Count: 0, Remarks.Count: <= 1 } line && LineBreaks.Width(line.Math) <= WidestCompact
        && line.Remarks.All(remark => remark.Text.Length + (remark.Math is null ? 0 : LineBreaks.Width(remark.Math)) <= WidestCompact);

    private static string Cells(string tag, IEnumerable<Phrase> cells) => $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Of(cell)}</{tag}>"))}</tr>";

    private void Add(string markup) => html.Append(markup).Append('\n');

    private void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            switch (block)
            {
                case Derivation line:
                    Write(line);
                    break;
                case Group group:
                    Write(group);
                    break;
                default:
                    Add(Simple(block));
                    break;
            }
        }
    }

    private static string Simple(Block block) => block switch
    {
        Heading heading => $"<h2>{Escape(heading.Text)}</h2>",
        Banner banner => $"<p class=\"banner {(banner.IsGood switch { true => "pass", false => "fail", _ => "warning" })}\">{Escape(banner.Text)}</p>",
        Message { Diagnostic: var diagnostic } message =>
            $"<div class=\"message {(diagnostic.IsError ? "error" : "warning")}\"><b>{Escape(message.Title)}:</b> {Prose(diagnostic.Message)}"
            + (diagnostic.Help is null ? "" : $"<div>Help: {Prose(diagnostic.Help)}</div>") + "</div>",
        Grid grid => $"<table><thead>{Cells("th", grid.Headings)}</thead><tbody>\n{string.Concat(grid.Rows.Select(row => Cells("td", row) + "\n"))}</tbody></table>",
        Picture picture => $"<figure><figcaption>{Prose(picture.Chart.Title)}</figcaption>\n{picture.Chart.ToSvg()}{Remarks(picture.Remarks)}</figure>",
        _ => $"<p>{Prose(((Paragraph)block).Text)}</p>",
    };

    private void Write(Derivation line)
    {
        var tags = string.Concat(line.Tags.Select(tag => $" <span class=\"tag{(tag is Tags.Default or Tags.Input or Tags.Holds ? " quiet" : "")}\">{Escape(tag)}</span>"));
        var about = line is { Description: null, Lead: { } lead } ? $"<i class=\"faint\">{Escape(lead)}</i>" : Prose(line.Description ?? "");
        var source = line.Source is null ? "" : $"<cite>{Prose(line.Source)}</cite>";
        Add($"<div class=\"entry{(line.Inner is [not Group { Kind: GroupKind.Folded }, ..] ? " opens" : "")}\"><div class=\"about\">{about}{(source.Length == 0 ? tags : $"<div>{source}{tags}</div>")}</div>"
            + $"<div class=\"work\"><div class=\"formula\">{MathML.Of(line.Math)}{Verdict(line.Passed)}</div>{Remarks(line.Remarks)}</div></div>");
        if (line.Inner.Count > 0)
        {
            Add(line.Inner is [Group { Kind: GroupKind.Folded }] ? "<div class=\"aside\">" : "<div class=\"inner\">");
            Write(line.Inner);
            Add("</div>");
        }
    }

    private void Write(Group group)
    {
        var title = Of(group.Title);
        Add(group.Kind switch
        {
            GroupKind.Panel => $"<section><header><h3>{title}</h3> <span>{Prose(group.Subtitle ?? "")}</span></header>",
            GroupKind.Folded => $"<details><summary>{title}</summary>",
            _ => $"<h4>{title}</h4><div class=\"steps\">",
        });
        var standsAbreast = group.Blocks.ToLookup(block => group.Kind == GroupKind.Compact && IsShort(block));
        foreach (var pair in standsAbreast[true].Chunk(2))
        {
            Add("<div class=\"pair\">");
            Write(pair);
            Add("</div>");
        }

        Write(standsAbreast[false]);
        Add(group.Kind switch { GroupKind.Panel => "</section>", GroupKind.Folded => "</details>", _ => "</div>" });
    }
}
