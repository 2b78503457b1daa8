using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Tables;

[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
    Both = Point | Comma,
}

/// <summary>A cell's value under each decimal mark; null where it is no number under that mark.</summary>
internal readonly record struct NumberCell(double? WithPoint, double? WithComma, bool IsPercent)
{
    public bool HasValue => WithPoint is not null || WithComma is not null;

    /// <summary>As <c>1,200</c> is.</summary>
    public bool IsAmbiguous => WithPoint is { } point && WithComma is { } comma && !point.Equals(comma);

    /// <summary>The decimal mark that this cell proves the file to use.</summary>
    public DecimalMarks Proves => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalMarks.Point,
        (null, not null) => DecimalMarks.Comma,
        _ => DecimalMarks.None,
    };

    public static bool IsNumber(string text) => Read(text).HasValue;

    /// <summary>A catalog's way to leave a cell empty.</summary>
    public static bool IsDash(string text) => text is "-" or "–" or "—" or "−" or "--";

    public static NumberCell Read(string text)
    {
        if (text.Length == 0 || char.IsLetter(text[0]))
        {
            return default;
        }

        text = Notation.ToAscii(text);
        var isPercent = text[^1] == '%';
        text = isPercent ? text[..^1].TrimEnd() : text;
        text = text is ['-' or '+', ' ', ..] ? text[0] + text[1..].TrimStart() : text;
        var withPoint = Value(text, '.', ',');
        return new NumberCell(withPoint, text.AsSpan().ContainsAny('.', ',') ? Value(text, ',', '.') : withPoint, isPercent);
    }

    /// <summary>Null if there are two readings and the marks do not choose one.</summary>
    public double? Under(DecimalMarks marks) =>
        !IsAmbiguous ? WithPoint ?? WithComma : marks switch { DecimalMarks.Point => WithPoint, DecimalMarks.Comma => WithComma, _ => null };

    private static double? Value(string text, char mark, char otherMark)
    {
        text = WithoutGrouping(text, mark, otherMark);
        return !text.Contains(otherMark, StringComparison.Ordinal)
            && NumberReader.Read(text.Replace(mark, '.'), out var value) is > 0 and var length && length == text.Length
            ? value
            : null;
    }

    // Thousands are one to three digits that do not start with 0, then groups of exactly three.
    private static string WithoutGrouping(string text, char mark, char otherMark)
    {
        var start = text is ['-' or '+', ..] ? 1 : 0;
        var lead = text.AsSpan(start).IndexOfAnyExceptInRange('0', '9');
        if (lead is < 1 or > 3 || text[start] == '0' || (text[start + lead] is var separator && separator is not (' ' or '\'' or '’') && separator != otherMark))
        {
            return text;
        }

        var end = start + lead;
        while (text.AsSpan(end) is [var first, >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..] && first == separator)
        {
            end += 4;
        }

        return end == text.Length || text[end] == mark ? text[..end].Replace(separator.ToString(), "", StringComparison.Ordinal) + text[end..] : text;
    }
}
