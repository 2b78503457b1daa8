using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using static DesignLang.Compiler.Syntax.Generated.MdlLexer;

namespace DesignLang.Compiler.Syntax;

/// <summary>Reads a script. It never throws: a statement with a mistake gives one diagnostic and a <see cref="BrokenSyntax"/>.</summary>
internal static class ScriptParser
{
    public static SyntaxTree Parse(SourceFile file)
    {
        List<Diagnostic> diagnostics = [];
        var statements = ParseLines(LineSplitter.Split(Scanner.Scan(file)), new LineParser(), diagnostics);
        return new SyntaxTree(file, statements, diagnostics);
    }

    /// <summary>Whether the REPL should wait for another line: a bracket is open, or the text ends in an operator.</summary>
    public static bool IsIncomplete(string text)
    {
        var tokens = Scanner.Scan(new SourceFile("", text));
        var depth = 0;
        foreach (var token in tokens)
        {
            depth += token.Opens ? 1 : token.Closes ? -1 : 0;
            if (depth < 0 || token.Type == OpenText)
            {
                return false;
            }
        }

        return depth > 0 || tokens is [.., { WantsMore: true }];
    }

    private static List<StatementSyntax> ParseLines(List<LogicalLine> lines, LineParser parser, List<Diagnostic> diagnostics)
    {
        var statements = new List<StatementSyntax>(lines.Count);
        foreach (var line in lines)
        {
            StatementSyntax statement;
            try
            {
                statement = parser.Parse(line);
            }
            catch (SyntaxException mistake)
            {
                diagnostics.Add(mistake.Diagnostic);
                statement = new BrokenSyntax(NameDefinedBy(line)?.ToIdentifier(), line.Span);
            }

            if (statement is ElementSyntax && line.Unclosed is { } brace)
            {
                diagnostics.Add(SyntaxErrors.UnclosedBracket(brace.Span));
            }

            var items = ParseLines(line.Items, parser, diagnostics);
            statements.Add(statement is ElementSyntax element ? element with { Items = items, Span = line.Span } : statement);
        }

        return statements;
    }

    private static Token? NameDefinedBy(LogicalLine line) => line.Tokens switch
    {
        [{ Type: Extern }, { Type: Fn }, { Type: Name } name, ..] => name,
        [{ Type: Input or Fn or Unit or Choice or Table or Element or Default }, { Type: Name } name, ..] => name,
        [{ Type: Name } name, { Type: Assign or Colon or Equal or ForeignOperator or Unknown }, ..] => name,
        [{ Type: Name }, { Type: Name } name, { Type: Assign or Colon or LeftParen or LeftBrace or Quoted }, ..] => name,
        [{ Type: Name } name, { Type: Name or Number }, ..] => name,
        [{ Type: Name } name, { Type: LeftParen }, ..] when !line.InElement => name,
        _ => null,
    };
}
