using Antlr4.Runtime;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using static DesignLang.Compiler.Syntax.Generated.MdlParser;

namespace DesignLang.Compiler.Syntax;

/// <summary>Works out what was meant, from the token at which the parser stopped and those around it.</summary>
/// <param name="rule">The rule that the parser was in.</param>
/// <param name="expected">The tokens that it would have taken; empty where it was still choosing among statements.</param>
internal sealed class MistakeFinder(LogicalLine line, int index, ParserRuleContext rule, IList<int> expected)
{
    private readonly List<Token> tokens = line.Tokens;

    private Token Found => tokens[index];

    private Token? Previous => index > 0 ? tokens[index - 1] : null;

    private Token Next => tokens[Math.Min(index + 1, tokens.Count - 1)];

    private bool WantsValue => expected.Contains(Number) || index == 0;

    public Diagnostic Explain() =>
        ForeignHabits.Explain(Found, Previous) ?? Brackets() ?? StatementStart() ?? Words() ?? Signs() ?? Numbers() ?? Neighbours()
        ?? Expectations.Describe(line, index, rule, expected);

    private Diagnostic? Brackets()
    {
        if (line.Unclosed is { } bracket && Found.Span.Start > bracket.Span.Start
            && (Found.Type == Token.EndOfLine || (bracket.Type != LeftBrace && (Found.StartsLine || Found.Closes || Found.Type is Quoted or Source or Within or Then))))
        {
            return SyntaxErrors.UnclosedBracket(bracket.Span);
        }

        var opener = Found.Type switch { RightParen => LeftParen, RightBracket => LeftBracket, _ => LeftBrace };
        return Found.Closes && tokens.Take(index).Sum(token => token.Type == opener ? 1 : token.Type == Found.Type ? -1 : 0) <= 0
            ? SyntaxErrors.UnopenedBracket(Found.Span)
            : null;
    }

    private Diagnostic? StatementStart()
    {
        var first = tokens[0];
        if (first is { Type: Name, Keyword: not 0 } && tokens[1].Type is Name or Number or Quoted or Not)
        {
            return SyntaxErrors.MisplacedStatement(first.Span, line.InElement);
        }

        if (index == 1 && first.Type == Name && Found.Type is Name or Quoted)
        {
            string[] keywords = ["input", "check", "expect", "element", "table", "choice", "section", "note", "plot", "units", "default", "require", "prefer"];
            if (first.Characters is "let" or "var" or "const" or "double" or "float" or "int" && Next.Type is Assign or Colon)
            {
                return SyntaxErrors.Habit(first.Span.Through(Found.Span), $"a value is defined without `{first.Span.Text}`", Found.Span.Text);
            }

            var meant = first.Characters switch
            {
                "def" or "function" or "func" => "fn",
                "import" or "include" => "use",
                "assert" => "check",
                _ => Spelling.Suggest(first.Span.Text, keywords),
            };
            if (meant is not null)
            {
                return SyntaxErrors.Habit(first.Span, $"no statement starts with `{first.Span.Text}`", meant);
            }

            if (Found.Type == Name && Next.Type is Assign or Colon)
            {
                return SyntaxErrors.Habit(first.Span.Through(Found.Span), "a name cannot hold a space", $"{first.Span.Text}_{Found.Span.Text}");
            }
        }

        return !line.InElement && Found.Type == Assign && rule is ScriptLineContext && tokens is [{ Type: Name }, { Type: LeftParen }, ..]
            ? SyntaxErrors.Habit(first.Span, "a function starts with `fn`", $"fn {first.Span.Text}")
            : null;
    }

    private Diagnostic? Words()
    {
        if (Found.Type is If or First or Solve or Not && WantsValue && (Next.StartsOperand || Next.Type is Not or True or False))
        {
            return SyntaxErrors.NeedsParentheses(Found.Span);
        }

        var standsAsName = Next.Type is Assign or Colon or Comma or Break or Token.EndOfLine or Dot || Next.Closes || (Next.IsBinaryOperator && Next.Type != Minus);
        if (Found.IsReserved && (WantsValue ? standsAsName : expected.Contains(Name) || Next.Type is Assign or Colon or Comma || Next.Closes))
        {
            return SyntaxErrors.ReservedWord(Found.Span);
        }

        // These words start an expression, so the parser only stops at what follows them.
        var isValue = Previous is { Type: True or False };
        return Previous is { Type: If or First or Solve or Not or MatchWord or True or False }
            && ((index == 1 && Found.Type is Assign or Colon) || (!isValue && Previous.Type is not (If or Not) && !Found.StartsOperand && !Found.IsReserved))
            ? SyntaxErrors.ReservedWord(Previous.Span)
            : null;
    }

    private Diagnostic? Signs() => Found.Type switch
    {
        PlusMinus or Tolerance when Previous is { EndsOperand: true } => SyntaxErrors.ToleranceOffInput(Found.Span),
        Assign when Previous is { EndsOperand: true } && IsInCondition() => SyntaxErrors.AssignInCondition(Found.Span),
        Equal when expected.Contains(Assign) || rule is GivensContext => SyntaxErrors.CompareInDefinition(Found.Span),
        _ when rule is EquationItemContext && expected.Contains(Assign) && tokens.Find(token => token.Type == Equal) is { } equal =>
            SyntaxErrors.CompareInDefinition(equal.Span),
        Colon when rule is GivensContext && Previous is { Type: Name } => SyntaxErrors.Habit(Found.Span, "a member is given with `=`", " ="),
        Assign or Arrow when rule is ArmContext && expected.Contains(Colon) => SyntaxErrors.Habit(Found.Span, "an option is followed by `:`", ":"),
        Question when Previous is { EndsOperand: true } =>
            SyntaxErrors.Habit(Found.Span, "there is no `? :` operator", "write `if condition then a else b`", null),
        In or Less or LessOrEqual or Greater or GreaterOrEqual when rule is ValueStatementContext or SignatureContext && index > 2 && tokens[index - 2].Type == Colon =>
            SyntaxErrors.RangeOutsideElement(Found.Span),
        Times or Slash or Plus or Minus or Caret or Through when index > 1 && tokens[index - 2].Type == Arrow && Previous!.IsUnit =>
            SyntaxErrors.ConversionNeedsParentheses(Found.Span),
        _ => null,
    };

    private bool IsInCondition() =>
        tokens[0].Type is Check or Expect or Require or Prefer || (rule is ConditionalContext && expected.Contains(Then))
        || tokens.Take(index).LastOrDefault(token => token.Type is Where or If or Then or Assign) is { Type: Where or If };

    private Diagnostic? Numbers()
    {
        if (Previous is { Type: Dot } && index > 1 && tokens[index - 2] is { Type: Number or PlainUnit } before)
        {
            return before.Type == Number
                ? SyntaxErrors.DotAfterNumber(before.Span.Through(Previous.Span), hasUnit: false)
                : SyntaxErrors.MisplacedUnit(Previous.Span, $"a unit has no full stop: write `{before.Span.Text}`");
        }

        if (Previous is not { Type: Number } || Found.Type != Number || Found.StartsLine)
        {
            return null;
        }

        var both = Previous.Span.Through(Found.Span);
        return Previous.Touches(Found) ? SyntaxErrors.MalformedNumber(both, "a number has one decimal point at most; a range is written `1 .. 3`")
            : Next.Type == Slash ? SyntaxErrors.MalformedNumber(
                both.Through(tokens[index + 2].Span), "a mixed fraction needs a unit, as in `1 1/2 in`; a unit that starts with 1 needs brackets, as in `5 [1/s]`")
            : SyntaxErrors.MalformedNumber(both, "a number holds no spaces: group digits with `_`, as in `1_200`, or put an operator or a comma between two numbers");
    }

    /// <summary>Two values side by side.</summary>
    private Diagnostic? Neighbours()
    {
        if (Previous is not { EndsOperand: true, Type: not Quoted } || Found.StartsLine || !(Found.StartsOperand || Found.IsUnit || Found.Type == In) || !FollowsExpression())
        {
            return null;
        }

        if (Next.Type is Assign or Colon || expected.Contains(Then) || expected.Contains(Else))
        {
            return null;
        }

        if (Previous.Characters is "√" || (Previous.Type == Superscript && Found.Type == LeftParen && Previous.Touches(Found)))
        {
            return SyntaxErrors.Habit(Previous.Span.Through(Found.Span), "a function's argument goes in parentheses after its name", "write it like `√(x)` or `sin(x)^2`", null);
        }

        if (Found.IsUnit || Found.Type == In || (Found.Type == Name && Previous.Closes && IsEverydayUnit(Found)))
        {
            return SyntaxErrors.MisplacedUnit(Found.Span, $"a unit follows a plain number; to give a formula a unit, multiply it: `(a + b) * 1 {Found.Span.Text}`");
        }

        if (Previous.IsUnit && Found.Type == Name && Previous.Characters is not ("pi" or "π"))
        {
            var (unit, name) = (Previous.Span.Text, Found.Span.Text);
            return SyntaxErrors.MisplacedUnit(Found.Span, unit == name ? "the unit is written twice" : unit == "°"
                ? $"write `°{name}` with no space, or put a `*` before a value named `{name}`"
                : $"a space ends a unit: write `{unit}*{name}` for one unit, or `{unit} * {name}` to multiply by a value");
        }

        if (Previous.IsUnit && Found.Type == Number && Previous.Characters is not ("pi" or "π" or "x"))
        {
            return null;
        }

        return MissingTimes();
    }

    private static bool IsEverydayUnit(Token name) =>
        name.Characters is "mm" or "cm" or "in" or "ft" or "kN" or "lbf" or "kg" or "MPa" or "GPa" or "psi" or "kpsi" or "rpm" or "deg" or "rad" or "kW" or "hp";

    private bool FollowsExpression()
    {
        var last = rule.ChildCount > 0 ? rule.children[^1] : null;
        while (last is { ChildCount: > 0 } and not PostfixContext)
        {
            last = last.GetChild(last.GetChild(last.ChildCount - 1) is RemarksContext { ChildCount: 0 } ? last.ChildCount - 2 : last.ChildCount - 1);
        }

        return last is PostfixContext || Previous!.Type == Superscript || (expected.Count == 0 && index == 1);
    }

    private Diagnostic MissingTimes()
    {
        var start = Previous!.Type == PlainUnit && tokens[index - 2].Type == Number ? index - 2 : index - 1;
        var end = index;
        while (tokens[end].Type == Name && tokens[end + 1] is { Type: Name, StartsLine: false })
        {
            end++;
        }

        List<SourceSpan> factors = [.. tokens[start..(end + 1)].Where(token => token.Characters is not "x" || token.Type != PlainUnit || Found.Type != Number).Select(token => token.Span)];
        return SyntaxErrors.MissingTimes(factors[0].Through(factors[^1]), factors);
    }
}
