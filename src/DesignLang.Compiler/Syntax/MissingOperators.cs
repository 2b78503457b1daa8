using Antlr4.Runtime;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using static DesignLang.Compiler.Syntax.Generated.MdlParser;

namespace DesignLang.Compiler.Syntax;

/// <summary>Explains two values that stand side by side: a number typed wrongly, a stray unit, or a product as on paper.</summary>
/// <param name="index">Where the parser stopped, past the first token.</param>
internal sealed class MissingOperators(List<Token> tokens, int index)
{
    private Token Found => tokens[index];

    private Token Previous => tokens[index - 1];

    public Diagnostic? Explain(ParserRuleContext rule, IList<int> expected)
    {
        if (Previous.Type == Dot && index > 1 && tokens[index - 2] is { Type: Number or PlainUnit } before)
        {
            return before.Type == Number
                ? SyntaxErrors.DotAfterNumber(before.Span.Through(Previous.Span), hasUnit: false)
                : SyntaxErrors.MisplacedUnit(Previous.Span, $"a unit has no full stop: write `{before.Span.Text}`");
        }

        var startsValue = (Found.StartsOperand || Found.IsUnit || Found.Type == In) && !Found.StartsLine;
        if (!startsValue || Previous is not { EndsOperand: true, Type: not Quoted } || tokens[index + 1].Type is Assign or Colon || LacksKeyword(expected))
        {
            return null;
        }

        return Previous.Type == Number && Found.Type == Number ? TwoNumbers()
            : EndsWithValue(rule) || (expected.Count == 0 && index == 1) ? TwoValues()
            : null;
    }

    private bool LacksKeyword(IList<int> expected) =>
        (expected.Contains(Then) && !tokens[index..].Exists(token => token.Type == Then))
        || (expected.Contains(Else) && !tokens[index..].Exists(token => token.Type == Else));

    // As against a name that is a type, an option or a parameter.
    private bool EndsWithValue(ParserRuleContext rule)
    {
        var last = rule.ChildCount > 0 ? rule.children[^1] : null;
        while (last is { ChildCount: > 0 } and not UnaryContext)
        {
            last = last.GetChild(last.ChildCount - (last.ChildCount > 1 && last.GetChild(last.ChildCount - 1) is RemarksContext ? 2 : 1));
        }

        return last is UnaryContext unary && unary.Stop == Previous;
    }

    private Diagnostic TwoNumbers()
    {
        var both = Previous.Span.Through(Found.Span);
        return Previous.Touches(Found) ? SyntaxErrors.MalformedNumber(both, "a number has one decimal point at most; a range is written `1 .. 3`")
            : tokens[index + 1].Type == Slash ? SyntaxErrors.MalformedNumber(
                both.Through(tokens[index + 2].Span), "a mixed fraction needs a unit, as in `1 1/2 in`; a unit that starts with 1 needs brackets, as in `5 [1/s]`")
            : SyntaxErrors.MalformedNumber(both, "a number holds no spaces: group digits with `_`, as in `1_200`, or put an operator or a comma between two numbers");
    }

    private Diagnostic? TwoValues()
    {
        if (Previous.Characters is "√" || (Previous.Type == Superscript && Found.Type == LeftParen && tokens[index - 2].Characters is "sin" or "cos" or "tan"))
        {
            return SyntaxErrors.Habit(
                Previous.Span.Through(Found.Span), "a function's argument goes in parentheses after its name", "write it like `√(x)` or `sin(x)^2`", null);
        }

        if (Previous.IsUnit && Previous.Characters is not ("pi" or "π"))
        {
            return Found.Type == Name ? AfterUnit()
                : Found.Type == Number && Previous.Characters is "x" && tokens[index - 2].Span is var left
                    ? SyntaxErrors.MissingTimes(left.Through(Found.Span), [left, Found.Span])
                : null;
        }

        if (Found.Type == BracketedUnit || IsEverydayUnit(Found))
        {
            return SyntaxErrors.MisplacedUnit(
                Found.Span, $"a unit follows a plain number: write `x * 1 {Found.Span.Text}` to give a value this unit, or `x -> {Found.Span.Text}` to show it so");
        }

        return Found.Characters is ['.', ..] or "to" or "AND" or "OR" or "mod" ? null : Product();
    }

    private Diagnostic AfterUnit()
    {
        var (unit, name) = (Previous.Span.Text, Found.Span.Text);
        var slash = unit.LastIndexOf('/');
        var joined = slash < 0 || unit.EndsWith(')') ? $"{unit}*{name}" : $"{unit[..slash]}/({unit[(slash + 1)..]}*{name})";
        return SyntaxErrors.MisplacedUnit(Found.Span, unit == name ? "the unit is written twice"
            : unit == "°" && name is "C" or "F" ? $"write `°{name}`, with no space"
            : $"write `{joined}` for one unit, or `{unit} * {name}` to multiply by a value");
    }

    private static bool IsEverydayUnit(Token name) =>
        name.Characters is "mm" or "cm" or "in" or "ft" or "kN" or "lbf" or "kg" or "MPa" or "GPa" or "psi" or "kpsi" or "rpm" or "deg" or "rad" or "kW" or "hp";

    private Diagnostic Product()
    {
        List<SourceSpan> factors = Previous.Type == PlainUnit && tokens[index - 2].Type == Number ? [tokens[index - 2].Span] : [];
        factors.Add(tokens[StartOfFactor()].Span.Through(Previous.Span));
        var next = index;
        do
        {
            var last = EndOfFactor(next);
            factors.Add(tokens[next].Span.Through(tokens[last].Span));
            next = last + 1;
        }
        while (tokens[next] is { Type: Name, StartsLine: false });

        return SyntaxErrors.MissingTimes(factors[0].Through(factors[^1]), factors);
    }

    private int StartOfFactor()
    {
        var start = index - (Previous.Type == Superscript ? 2 : 1);
        for (var depth = tokens[start].Closes ? 1 : 0; depth > 0 && start > 0; depth += tokens[start].Closes ? 1 : tokens[start].Opens ? -1 : 0)
        {
            start--;
        }

        return start > 0 && tokens[start].Opens && tokens[start - 1].Type == Name ? start - 1 : start;
    }

    private int EndOfFactor(int start)
    {
        var end = start;
        for (var depth = tokens[end].Opens ? 1 : 0; depth > 0 && end < tokens.Count - 2; depth += tokens[end].Opens ? 1 : tokens[end].Closes ? -1 : 0)
        {
            end++;
        }

        return end;
    }
}
