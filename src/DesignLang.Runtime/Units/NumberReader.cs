using System.Globalization;

namespace DesignLang.Runtime.Units;

/// <summary>Reads a number outside a script: <c>-1.2e6</c>, <c>1_000</c>, <c>3/8</c>, <c>1 1/2</c>, <c>1-1/2</c>, <c>10^6</c>, <c>30*10^6</c>.</summary>
internal static class NumberReader
{
    /// <summary>Reads the number at the start of a text that has been through <see cref="Notation.ToAscii"/>.</summary>
    /// <param name="value">Not finite if the number overflows, underflows or divides by zero.</param>
    /// <returns>Its length, or 0 if there is none.</returns>
    public static int Read(ReadOnlySpan<char> text, out double value)
    {
        var sign = text is ['-' or '+', ..] ? 1 : 0;
        var rest = text[sign..];
        var length = Fraction(rest, out value);
        length = length > 0 ? length : Mixed(rest, out value);
        length = length > 0 ? length : Scientific(rest, out value);
        value = text is ['-', ..] ? 0 - value : value;
        return length > 0 ? sign + length : 0;
    }

    private static int Fraction(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        var above = Digits(text);
        var below = above > 0 && text[above..] is ['/', ..] ? Digits(text[(above + 1)..]) : 0;
        if (below == 0)
        {
            return 0;
        }

        value = Parse(text[..above]) / Parse(text.Slice(above + 1, below));
        return above + 1 + below;
    }

    private static int Mixed(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        var whole = Digits(text);
        if (whole == 0 || text[whole..] is not [' ' or '-', ..])
        {
            return 0;
        }

        var rest = text[(whole + 1)..].TrimStart(' ');
        var length = Fraction(rest, out var part);
        value = Parse(text[..whole]) + part;
        return length > 0 && part < 1 ? text.Length - rest.Length + length : 0;
    }

    private static int Scientific(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.StartsWith("10^") && Exponent(text[3..]) is > 0 and var power)
        {
            value = Scale("1", text.Slice(3, power));
            return 3 + power;
        }

        var whole = Digits(text);
        var length = text[whole..] is ['.', ..] ? whole + 1 + Digits(text[(whole + 1)..]) : whole;
        if (whole == 0 && length < 2)
        {
            return 0;
        }

        var rest = text[length..];
        var times = rest.TrimStart(' ') is ['*' or 'x', .. var after] ? after.TrimStart(' ') : [];
        var exponent = rest is ['e' or 'E', ..] ? rest[1..] : times.StartsWith("10^") ? times[3..] : [];
        var digits = Exponent(exponent);
        value = Scale(text[..length], digits > 0 ? exponent[..digits] : "0");
        return digits > 0 ? text.Length - exponent.Length + digits : length;
    }

    private static double Scale(ReadOnlySpan<char> mantissa, ReadOnlySpan<char> exponent)
    {
        var value = Parse(exponent is "0" ? mantissa : string.Concat(mantissa, "e", exponent));
        return value == 0 && !mantissa.Trim("0._").IsEmpty ? double.NaN : value;
    }

    private static int Exponent(ReadOnlySpan<char> text)
    {
        var sign = text is ['-' or '+', ..] ? 1 : 0;
        return Digits(text[sign..]) is > 0 and var digits ? sign + digits : 0;
    }

    private static int Digits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && (char.IsAsciiDigit(text[count]) || (count > 0 && text[count..] is ['_', >= '0' and <= '9', ..])))
        {
            count++;
        }

        return count;
    }

    private static double Parse(ReadOnlySpan<char> text) => double.Parse(
        text.Contains('_') ? text.ToString().Replace("_", "", StringComparison.Ordinal) : text, NumberStyles.Float, CultureInfo.InvariantCulture);
}
