using System.Buffers;
using System.Globalization;
using DesignLang.Compiler.Syntax.Generated;
using DesignLang.Compiler.Text;
using DesignLang.LanguageServer.Documents;
using DesignLang.LanguageServer.Protocol;

namespace DesignLang.LanguageServer.Features;

/// <summary>The words that fit at the cursor, the likeliest first. The editor narrows them down to what has been typed.</summary>
internal static class Completion
{
    private static readonly SearchValues<char> UnitJoins = SearchValues.Create("*/·([ ");

    public static List<CompletionItem> At(Draft draft, int offset) => draft.Ask(compilation =>
    {
        if (Cursor.Typing(draft, compilation, offset) is not { } cursor)
        {
            return [];
        }

        // Right after a number or a closing quote, nothing has been begun.
        var (token, text) = (cursor.Token, draft.File.Text);
        var start = token.Type is MdlLexer.Quoted or MdlLexer.OpenText ? token.Span.Start + 1 : WordStart(text, token.Span.Start, offset);
        if (token.Span.Start == offset && offset > 0 && (char.IsDigit(text[offset - 1]) || text[offset - 1] == '"'))
        {
            return [];
        }

        var range = new SourceSpan(draft.File, start, offset - start).ToRange();
        var closer = token.Type == MdlLexer.OpenText ? "\"" : "";
        return Candidates.At(cursor).DistinctBy(candidate => candidate.Word).Select((candidate, rank) => new CompletionItem(
            candidate.Word, candidate.Kind, candidate.Detail, candidate.Description, rank.ToString("D5", CultureInfo.InvariantCulture), new TextEdit(range, candidate.Word + closer))).ToList();
    });

    // In a compound unit, only the last name is being typed.
    private static int WordStart(string text, int tokenStart, int offset) => tokenStart + text.AsSpan(tokenStart..offset).LastIndexOfAny(UnitJoins) + 1;
}
