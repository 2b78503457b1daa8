using DesignLang.Compiler.Formatting;
using DesignLang.Compiler.Text;
using DesignLang.LanguageServer.Documents;
using DesignLang.LanguageServer.Protocol;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;
using static DesignLang.Runtime.Output.TerminalText;

namespace DesignLang.LanguageServer.Features;

/// <summary>What the server offers to change in a script.</summary>
internal static class Edits
{
    private const int LongestQuote = 60;

    /// <summary>The known rewrites for the diagnostics on these lines.</summary>
    public static List<CodeAction> Fixes(Draft draft, TextRange lines) =>
    [
        .. from diagnostic in draft.Ask(compilation => compilation.Diagnostics)
           where !draft.File.IsLibrary && diagnostic.Fix?.Where.File == draft.File.Path
           let problem = Problems.Of(draft, diagnostic)
           where problem.Range.Start.Line <= lines.End.Line && lines.Start.Line <= problem.Range.End.Line
           select Action(draft, diagnostic.Fix!, problem),
    ];

    /// <summary>Nothing for a script that is formatted already, or that has a syntax error.</summary>
    public static TextEdit[] Format(Draft draft) => DeepStack.Run(() => ScriptFormatter.Format(draft.File)) is { } text && text != draft.File.Text
        ? [new TextEdit(new SourceSpan(draft.File, 0, draft.File.Text.Length).ToRange(), text)]
        : [];

    private static CodeAction Action(Draft draft, Fix fix, Problem problem)
    {
        var span = draft.File.SpanOf(fix.Where);
        var (before, after) = (Shorten(span.Excerpt(), LongestQuote), Shorten(fix.Replacement.ReplaceLineEndings(" ").Trim(), LongestQuote));
        var title = (before, after) switch
        {
            ("", "") => "Mend the spacing",
            ("", _) => $"Insert `{after}`",
            (_, "") => $"Remove `{before}`",
            _ => $"Replace `{before}` with `{after}`",
        };
        return new CodeAction(title, [problem], new WorkspaceEdit(new() { [draft.Uri] = [new TextEdit(span.ToRange(), fix.Replacement)] }));
    }
}
