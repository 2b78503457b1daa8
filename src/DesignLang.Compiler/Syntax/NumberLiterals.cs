using System.Globalization;
using static DesignLang.Compiler.Syntax.Generated.MdlLexer;

namespace DesignLang.Compiler.Syntax;

/// <summary>Gives numbers their values, and makes one number of a fraction or a power of ten that stands before a unit.</summary>
internal static class NumberLiterals
{
    public static List<Token> Join(List<Token> tokens)
    {
        var joined = new List<Token>(tokens.Count);
        foreach (var token in tokens)
        {
            if (token.Type == Number)
            {
                Evaluate(token);
            }
            else if (token.IsUnit)
            {
                JoinPowerOfTen(joined);
                JoinFraction(joined);
            }

            joined.Add(token);
        }

        return joined;
    }

    /// <summary>Whether the comma between two numbers may be a decimal comma or a thousands separator.</summary>
    /// <param name="separatesItems">In a list or a call, where only a leading zero raises the doubt.</param>
    public static bool IsCommaInNumber(Token left, Token comma, Token right, bool separatesItems) =>
        left.Type == Number && right.Type is Number or QuoteMark && left.Touches(comma) && comma.Touches(right) && char.IsAsciiDigit(right.Characters[0])
        && (!separatesItems || (left.IsWholeNumber
            && (right.Characters is ['0'] or ['0', not '.', ..] || (left.Characters[0] == '0' && !right.Characters.Contains('.')))));

    private static void Evaluate(Token number)
    {
        var text = number.Characters;
        if (!char.IsAsciiDigit(text[^1]))
        {
            number.Value = (text.Length > 1 ? Parse(PastedText.Digits(text[..^1])) : 0) + char.GetNumericValue(text[^1]);
        }
        else
        {
            number.Value = Parse(PastedText.Digits(text));
        }

        var exponent = text.IndexOfAny('e', 'E');
        CheckSize(number, isZero: !(exponent < 0 ? text : text[..exponent]).ContainsAnyInRange('1', '9'));
    }

    public static double Parse(string digits) => double.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static void CheckSize(Token number, bool isZero)
    {
        if (!double.IsFinite(number.Value) || (number.Value == 0 && !isZero))
        {
            number.Refuse(SyntaxErrors.NumberOutOfRange(number.Span, tooLarge: number.Value != 0));
        }
    }

    private static void JoinPowerOfTen(List<Token> tokens)
    {
        var (count, exponent) = tokens switch
        {
            [.., { Type: Number }, { Type: Superscript } power] => (2, Parse(PastedText.Digits(power.Characters))),
            [.., { Type: Number }, { Type: Caret, StartsLine: false }, { Type: Number, StartsLine: false } power] => (3, power.Value),
            [.., { Type: Number }, { Type: Caret, StartsLine: false }, { Type: Minus, StartsLine: false }, { Type: Number, StartsLine: false } power] =>
                (4, -power.Value),
            _ => (0, 0),
        };
        if (count == 0 || tokens[^count].Characters is not "10")
        {
            return;
        }

        // Parsing gives the nearest double, which Math.Pow does not promise.
        var value = double.IsInteger(exponent) && Math.Abs(exponent) < 1000
            ? Parse("1e" + ((int)exponent).ToString(CultureInfo.InvariantCulture))
            : Math.Pow(10, exponent);
        CheckSize(Merge(tokens, count, value), isZero: false);
    }

    private static void JoinFraction(List<Token> tokens)
    {
        if (tokens is not [.., { IsWholeNumber: true } top, { Type: Slash } slash, { IsWholeNumber: true } bottom]
            || !top.Touches(slash) || !slash.Touches(bottom))
        {
            return;
        }

        var (count, whole) = tokens switch
        {
            [.., { IsWholeNumber: true } units, _, _, _] when !top.StartsLine => (4, units.Value),
            [.., { IsWholeNumber: true } units, { Type: Minus } hyphen, _, _, _] when units.Touches(hyphen) && hyphen.Touches(top) => (5, units.Value),
            _ => (3, 0),
        };
        var isProper = count == 3 || top.Value < bottom.Value;
        var fraction = Merge(tokens, count, ((whole * bottom.Value) + top.Value) / bottom.Value);
        if (bottom.Value == 0 || !isProper)
        {
            fraction.Refuse(SyntaxErrors.BadFraction(fraction.Span, overZero: bottom.Value == 0));
        }
        else if (tokens is [.., { Type: Slash or Caret }, _] or [.., { Type: Slash or Caret }, { Type: Minus }, _])
        {
            fraction.Refuse(SyntaxErrors.FractionNeedsParentheses(fraction.Span));
        }
        else
        {
            CheckSize(fraction, isZero: true);
        }
    }

    private static Token Merge(List<Token> tokens, int count, double value)
    {
        var first = tokens[^count];
        first.Span = first.Span.Through(tokens[^1].Span);
        first.Value = value;
        tokens.RemoveRange(tokens.Count - count + 1, count - 1);
        return first;
    }
}
