using System.Buffers;
using System.Text;
using DesignLang.Reports.Formulas;
using DesignLang.Runtime.Output;

namespace DesignLang.Reports.Documents;

/// <summary>Writes a document as one Markdown file, with LaTeX mathematics and its pictures inside it.</summary>
internal sealed class MarkdownDocument
{
    private static readonly SearchValues<char> BeforeListMark = SearchValues.Create(" 0123456789");

    private readonly StringBuilder text = new();

    public static string Write(Document document)
    {
        var page = new MarkdownDocument();
        page.Add("", "# " + Escape(document.Title));
        page.Write(document.Blocks, "");
        page.Add("", "---");
        page.Write(document.Footer.Select(line => new Paragraph(line)), "");
        return page.text.ToString().TrimEnd() + "\n";
    }

    // Only a plain name is let through as code, since nothing in it can be markup.
    private static string Prose(string text) => text.Split('`') is var parts && parts.Length % 2 == 1
        && parts.Where((_, i) => i % 2 == 1).All(code => code.Length > 0 && code.All(c => char.IsLetterOrDigit(c) || c == '_'))
        ? string.Join('`', parts.Select((part, i) => i % 2 == 0 ? Escape(part) : part))
        : Escape(text);

    private static string Escape(string text)
    {
        var plain = TerminalText.Harmless(text);
        var afterDigits = plain.AsSpan().IndexOfAnyExcept(BeforeListMark);
        return string.Concat(plain.Select((c, i) => c switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '\\' or '`' or '*' or '_' or '[' or ']' or '$' or '|' or '#' or '~' => $@"\{c}",
            '-' or '+' or '=' or '.' or ')' when i == afterDigits => $@"\{c}",
            _ => c.ToString(),
        }));
    }

    private static string Of(Formula formula) => $"${Latex.Of(formula).Trim()}$";

    private static string Verdict(bool? passed) => passed is { } known ? $" **{Phrase.Verdict(known)}**" : "";

    private static string Of(Phrase phrase) => (Prose(phrase.Text) + (phrase.Math is null ? "" : " " + Of(phrase.Math)) + Verdict(phrase.Passed)).Trim();

    private static string Cells(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    /// <summary>Adds one of Markdown's blocks.</summary>
    private void Add(string indent, params IEnumerable<string> lines) => text.AppendJoin("", lines.Select(line => indent + line + "\n")).Append('\n');

    private void Write(IEnumerable<Block> blocks, string indent)
    {
        foreach (var block in blocks)
        {
            switch (block)
            {
                case Derivation line:
                    Write(line, indent);
                    break;
                case Group { Kind: GroupKind.Folded } group:
                    Add(indent, "<details><summary>");
                    Add(indent, Of(group.Title));
                    Add(indent, "</summary>");
                    Write(group.Blocks, indent);
                    Add(indent, "</details>");
                    break;
                case Group group:
                    Add(indent, $"**{Escape(group.Title.Text)}** {Of(group.Title with { Text = "" })} {Escape(group.Subtitle ?? "")}".TrimEnd());
                    Write(group.Blocks, indent);
                    break;
                default:
                    Add(indent, Simple(block));
                    break;
            }
        }
    }

    private static IEnumerable<string> Simple(Block block) => block switch
    {
        Heading heading => ["## " + Escape(heading.Text)],
        Banner banner => [$"**{Escape(banner.Text)}**"],
        Message { Diagnostic: var diagnostic } message =>
            [$"> **{Escape(message.Title)}:** {Prose(diagnostic.Message)}{(diagnostic.Help is null ? "" : ". Help: " + Escape(diagnostic.Help))}"],
        Grid grid => [Cells(grid.Headings.Select(Of)), Cells(grid.Headings.Select(_ => "---")), .. grid.Rows.Select(row => Cells(row.Select(Of)))],
        Picture { Chart: var chart } picture =>
            [$"![{Escape(chart.Title)}](data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(chart.ToSvg()))})", "", Escape(chart.Title), .. picture.Remarks.Select(remark => "- " + Of(remark))],
        _ => [Prose(((Paragraph)block).Text.Trim())],
    };

    private void Write(Derivation line, string indent)
    {
        string[] notes = [.. line.Tags, .. line.Source is null ? [] : new[] { line.Source }];
        var about = $"{Prose(line.Description ?? line.Lead ?? "")} {(notes.Length == 0 ? "" : $"({Escape(string.Join("; ", notes))})")}".Trim();
        Add(indent, [$"- {(about.Length == 0 ? "" : about + ": ")}{Of(line.Math)}{Verdict(line.Passed)}", .. line.Remarks.Select(remark => "  - " + Of(remark))]);
        Write(line.Inner, indent + "  ");
    }
}
