namespace DesignLang.Runtime.Hosting;

/// <summary>Takes apart a list that was typed on a command line.</summary>
internal static class ListText
{
    /// <summary>The items of <c>[a, b]</c>, which may be quoted texts or lists themselves; or null, with the reason.</summary>
    public static List<string>? Split(string text, out string? problem)
    {
        problem = "it takes a list, in square brackets";
        if (text is not ['[', .. var inner, ']'])
        {
            return null;
        }

        List<string> items = [];
        int depth = 0, start = 0;
        var inQuotes = false;
        for (var i = 0; i < inner.Length && depth >= 0; i++)
        {
            inQuotes ^= inner[i] is '"' or '“' or '”';
            depth += inQuotes ? 0 : inner[i] switch { '[' or '(' => 1, ']' or ')' => -1, _ => 0 };
            if (inner[i] == ',' && depth == 0 && !inQuotes)
            {
                items.Add(inner[start..i].Trim());
                start = i + 1;
                if (IsInANumber(items[^1], inner, i))
                {
                    problem = "a comma between digits can be read in two ways";
                    return null;
                }
            }
        }

        if (inner[start..].Trim() is { Length: > 0 } last)
        {
            items.Add(last);
        }

        problem = depth != 0 || inQuotes ? "its brackets or quotes do not match" : items.Contains("") ? "an item is missing between two commas" : null;
        return problem is null ? items : null;
    }

    // The language's rule: 10,000 and 0,5 are refused, and 1,2 is two items.
    private static bool IsInANumber(string before, string text, int comma) =>
        comma > 0 && comma + 1 < text.Length && char.IsAsciiDigit(text[comma - 1]) && char.IsAsciiDigit(text[comma + 1])
        && (text[comma + 1] == '0' || (before.TrimStart('-') is ['0', ..] && !before.Contains('.', StringComparison.Ordinal)));
}
