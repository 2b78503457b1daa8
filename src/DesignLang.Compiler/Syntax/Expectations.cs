using Antlr4.Runtime;
using DesignLang.Runtime.Diagnostics;
using static DesignLang.Compiler.Syntax.Generated.MdlParser;

namespace DesignLang.Compiler.Syntax;

/// <summary>Says in plain words what the parser wanted, where no particular mistake is recognised.</summary>
internal static class Expectations
{
    public static Diagnostic Describe(LogicalLine line, int index, ParserRuleContext rule, IList<int> expected)
    {
        var found = line.Tokens[index];
        var previous = index > 0 ? line.Tokens[index - 1] : null;
        var atEnd = found.Type is Token.EndOfLine or Break;
        var wanted = previous is null ? (line.InElement ? "a member or an equation" : "a statement") : Wanted(rule, expected, previous);
        var help = found.Type switch
        {
            Question => "`?` stands only in an instance, as in `beam with { E = ? }`",
            Comma when FollowsWhere(line, index) => "join equations or conditions with `and`, as in `where a == 1 and b == 2`",
            Within => "`within` belongs to `expect`, as in `expect x == 5 mm within 1 %`",
            Assign when previous is { EndsOperand: true } && rule is ScriptLineContext => "a line defines one name, which stands alone on the left; equations belong in an element",
            Quoted when previous is { Type: Quoted } => "a line has one description; a quote inside text is written `\\\"`",
            Name or Number when previous is { Type: Quoted } && line.Tokens[^2].Type is OpenText or Quoted or QuoteMark => "a quote inside text is written `\\\"`",
            Number when previous is { Characters: "to" } => "a range is written `1 .. 5`",
            Number when previous is { IsUnit: true } => "two quantities need an operator or a comma between them, as in `5 ft + 3 in`",
            >= SheetWord and <= ColumnsWord => "the options come in this order, before the description: `sheet`, `rows`, `decimal`, `columns`",
            _ => Example(rule, line),
        };
        return SyntaxErrors.Expected(wanted, atEnd ? previous!.Span : found.Span, atEnd ? "the line ends" : $"found `{SyntaxErrors.Show(found.Span)}`", help);
    }

    // Only a `where` in the same brackets counts.
    private static bool FollowsWhere(LogicalLine line, int index)
    {
        for (var (i, depth) = (index - 1, 0); i >= 0 && depth >= 0; i--)
        {
            var kind = line.Tokens[i].Type;
            depth += kind is RightParen or RightBracket or RightBrace ? 1 : kind is LeftParen or LeftBracket or LeftBrace ? -1 : 0;
            if (depth == 0 && kind == Where)
            {
                return true;
            }
        }

        return false;
    }

    private static string Wanted(ParserRuleContext rule, IList<int> expected, Token previous)
    {
        var after = previous.Type == Break ? "at the start of the line" : $"after `{SyntaxErrors.Show(previous.Span)}`";
        return rule switch
        {
            _ when expected.Count == 0 => previous.Keyword != 0 && previous.Type != Name ? $"a name {after}" : $"`=` or `:` {after}",
            PickContext when expected.Contains(Number) => $"a header in quotes, or a column's place, {after}",
            PickContext => "a name for the column",
            TableOptionsContext when expected.Contains(Number) => $"a row's number {after}",
            TableOptionsContext when expected.Contains(RightBrace) => "`,` or `}`",
            _ when expected.Contains(Number) => $"a value {after}",
            TypeContext => "a type such as `Length` or `[N/mm]`",
            UnitContext => $"a unit {after}",
            BoundContext => "`<`, `<=`, `>` or `>=`",
            SubjectContext when expected.Contains(Name) => $"a name {after}",
            ArmContext or OptionContext when expected.Contains(Name) => "the name of an option",
            GivenContext when expected.Contains(Name) => "the name of a member",
            RowsContext when previous.Type == Break => "a row or `}`",
            RowsContext when expected.Contains(RightBrace) => $"`,` or the end of the row {after}",
            GivensContext or MatchPrimaryContext or ChoiceStatementContext when expected.Contains(RightBrace) => "`,` or `}`",
            CallSuffixContext or SignatureContext when expected.Contains(RightParen) => "`,` or `)`",
            ListPrimaryContext => "`,` or `]`",
            _ when expected.Contains(Token.EndOfLine) => previous.EndsOperand && previous.Type is not (Quoted or RightBrace) ? "an operator or the end of the line" : "the end of the line",
            _ => Spelling.Join(expected.Where(kind => kind != Source && (kind != Quoted || expected.Count == 1)).Select(Spell), "or")
                + (expected.Contains(Name) ? $" {after}" : ""),
        };
    }

    private static string Spell(int kind) => kind switch
    {
        Name => "a name",
        Quoted => "text in double quotes",
        In => "`in`",
        As => "`as`",
        Comma => "`,`",
        LeftBrace => "`{`",
        RightBrace => "`}`",
        _ => DefaultVocabulary.GetLiteralName(kind) is { } literal ? $"`{literal[1..^1]}`" : "an operator",
    };

    private static string? Example(ParserRuleContext rule, LogicalLine line)
    {
        var form = rule switch
        {
            ConditionalContext => "if condition then a else b",
            SearchContext => "first x in list where condition by cost",
            RootContext => "solve x in 1 mm .. 9 mm where left == right",
            ForClauseContext => "[f(x) for x in list where condition]",
            AtContext => "derivative(y(x) for x = 30 mm)",
            MatchPrimaryContext or ArmContext or SubjectContext => "match ends { plain: 0, squared: 2, else: 1 }",
            GivensContext or GivenContext when line.Tokens[0].Type == Document => StatementForm(line),
            GivensContext or GivenContext => "Beam { F = 100 N, L = 500 mm }",
            ToleranceContext => "input d = 25 mm tolerance 0 mm .. 0.02 mm",
            BoundsContext or BoundContext => "d: Length in 1 mm .. 1 m` or `C: Number > 1 and <= 12",
            RemarksContext => "x = 1 \"Description\" source \"Where it is from\"",
            StylesContext or StyleContext => "plot (N, S) with log x, log y \"Title\"",
            UnitContext => "x -> MPa",
            UnaryContext or PrimaryContext or ExpressionContext or NegationContext or SuffixContext => null,
            _ => StatementForm(line),
        };
        return form is null ? null : $"the form is `{form}`";
    }

    private static string? StatementForm(LogicalLine line) => line.Tokens[0].Type switch
    {
        Units => "units SI` or `units US",
        Use => "use \"file.mdl\"",
        Part => "part left = \"shaft.mdl\" { T = 200 N*m }",
        Draw => "draw shaft \"Title\"",
        Document => "document { title = \"Hoist\", number = \"C-1042\", revision = \"B\" }",
        Figure => "figure \"layout.png\" \"Caption\"",
        Show => "show xs, ys \"Title\"",
        Section => "section \"Title\"",
        Note => "note \"Text\"",
        Unit => "unit stone = 14 lbm",
        Input => "input d = 25 mm \"Description\"",
        Fn => "fn area(d: Length) = pi / 4 * d^2",
        Extern => "extern fn name(x: Number): Number",
        Expect => "expect x == 5 mm within 1 %",
        Plot => "plot f(x) \"Label\" for x in 0 mm .. 9 mm \"Title\"",
        Choice => "choice Ends { plain, squared }",
        Table when line.Tokens.Exists(token => token.Type is >= SheetWord and <= ColumnsWord) =>
            "table t = \"t.xlsx\" sheet \"A\" rows 2 .. 40 decimal \",\" columns { bore [mm] = \"d\", F [kN] = 3 } \"Description\"",
        Table => "table sizes = \"sizes.csv\"`, or rows of cells in `table sizes { ... }",
        Element => "element Name \"Description\" { ... }",
        When => "when condition { ... }",
        Default => "default E = 207 GPa",
        Check or Require or Prefer => $"{line.Tokens[0].Span.Text} a <= b \"Description\"",
        _ => line.InElement ? "name: Type \"Description\"` or `left = right" : "name = value \"Description\"",
    };
}
