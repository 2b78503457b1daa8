using System.Globalization;
using System.Text;

namespace DesignLang.Runtime.Output;

/// <summary>JSON's literals. System.Text.Json takes longer to start than a cached script takes to run.</summary>
internal static class JsonText
{
    public static string Of(bool value) => value ? "true" : "false";

    /// <summary>JSON has no infinity, so a value that overflows in its unit is null.</summary>
    public static string Of(double? value) => value is { } number && double.IsFinite(number) ? (number + 0.0).ToString("R", CultureInfo.InvariantCulture) : "null";

    public static string Of(string? text)
    {
        if (text is null)
        {
            return "null";
        }

        var json = new StringBuilder(text.Length + 2).Append('"');
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            _ = c switch
            {
                '"' or '\\' => json.Append('\\').Append(c),
                < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029' => json.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture)),
                _ when char.IsSurrogatePair(text, i) => json.Append(c).Append(text[++i]),
                _ => json.Append(char.IsSurrogate(c) ? '\uFFFD' : c),
            };
        }

        return json.Append('"').ToString();
    }
}
