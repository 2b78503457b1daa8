using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.LanguageServer.Documents;
using DesignLang.LanguageServer.Protocol;

namespace DesignLang.LanguageServer.Features;

internal sealed record NamedFile(string Path, bool IsScript, SourceSpan Span);

/// <summary>Go to definition: from a name to where it is defined, and from a path to its file.</summary>
internal static class Definitions
{
    public static FileRange? At(Draft draft, int offset)
    {
        if (NamedFiles(draft).FirstOrDefault(file => file.Span.Touches(offset)) is { } named)
        {
            return named.Path.Contains('\0', StringComparison.Ordinal) || named.Path.Length == 0 ? null : new FileRange(Places.UriOf(named.Path), new TextRange(new(0, 0), new(0, 0)));
        }

        return draft.Ask(compilation => Cursor.On(draft, compilation, offset) is { } cursor ? Candidates.Meant(cursor)?.Definition : null) is { } span
            ? span.File.Path == draft.File.Path ? new FileRange(draft.Uri, span.ToRange()) : span.Location.ToFileRange()
            : null;
    }

    public static IEnumerable<NamedFile> NamedFiles(Draft draft) =>
        from statement in draft.Tree.Statements
        let path = (statement as UseSyntax)?.Path ?? (statement as TableFileSyntax)?.Path
        where path is not null
        select new NamedFile(SourceLoader.Beside(draft.File, path.Value), statement is UseSyntax, path.Span);
}
