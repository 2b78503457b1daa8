using DesignLang.Runtime.Output;

namespace DesignLang.Reports.Formulas;

/// <summary>Writes a formula as LaTeX for Markdown. It holds no markup of Markdown's or HTML's own, even where maths is not rendered.</summary>
internal static class Latex
{
    public static string Of(Formula formula) => formula switch
    {
        Name name => Of(Lettering.Of(name.Text)),
        Figure figure => (figure.Digits.Split('e') is [var mantissa, var exponent] ? $@"{mantissa}\times 10^{{{exponent}}}" : figure.Digits)
            + string.Concat(UnitPowers.Of(figure.Unit).Select((part, i) => Text((i == 0 ? " " : "") + part.Text) + (part.Exponent is null ? "" : $"^{{{part.Exponent}}}"))),
        Words words => Text(words.Text),
        Sign { IsWord: true } word => Text((word.IsPrefix ? "" : " ") + word.Text + " "),
        Sign sign => Of(sign.Text),
        Sequence row => string.Concat(row.Items.Select(Of)),
        Fraction fraction => $@"\dfrac{{{Of(fraction.Over)}}}{{{Of(fraction.Under)}}}",
        Raised power => $"{{{Of(power.Base)}}}^{{{Of(power.Exponent).Replace(@"\dfrac", @"\frac", StringComparison.Ordinal)}}}",
        Radical root => $@"\sqrt{(root.Index is null ? "" : $"[{{{Of(root.Index)}}}]")}{{{Of(root.Radicand)}}}",
        Fenced fenced => $@"\left{Of(fenced.Open)}{Of(fenced.Inner)}\right{Of(fenced.Close)}",
        Summation sum => $@"\{(sum.IsProduct ? "prod" : "sum")}_{{{Of(sum.Under)}}}",
        _ => $@"\boxed{{{Of(((Outcome)formula).Value)}}}",
    };

    private static string Of(string sign) => sign switch
    {
        "−" => "-",
        "·" => @"\cdot ",
        "×" => @"\times ",
        "<" => @"\lt ",
        ">" => @"\gt ",
        "≤" => @"\le ",
        "≥" => @"\ge ",
        "≠" => @"\ne ",
        "≈" => @"\approx ",
        "∈" => @"\in ",
        "…" => @"\ldots ",
        "|" => @"\vert ",
        "[" => @"\lbrack ",
        "]" => @"\rbrack ",
        "{" => @"\lbrace ",
        "}" => @"\rbrace ",
        "⌈" => @"\lceil ",
        "⌉" => @"\rceil ",
        "⌊" => @"\lfloor ",
        "⌋" => @"\rfloor ",
        _ => sign,
    };

    private static string Of(Lettering name) => Letters(name.Stem, "textit") + (name.Subscript.Length == 0 ? "" : $"_{{{Letters(name.Subscript, "text")}}}");

    private static string Letters(string text, string style) => text switch
    {
        [var letter] when Lettering.NameOf(letter) is { } greek => $@"\{greek} ",
        [var letter] when char.IsAsciiLetterOrDigit(letter) => text,
        _ => Text(text, style),
    };

    private static string Text(string text, string style = "text") => $@"\{style}{{{string.Concat(TerminalText.Harmless(text).Select(c => c switch
    {
        '\\' => @"\textbackslash{}",
        '$' => @"\textdollar{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '`' => "‘",
        '[' or ']' or '*' => $"{{{c}}}",
        '{' or '}' or '%' or '&' or '#' or '_' => $@"\{c}",
        _ => c.ToString(),
    }))}}}";
}
