namespace DesignLang.Compiler.Text;

internal static class Excerpts
{
    private const int Longest = 100;

    /// <summary>The span's source on one line, cut short if it is long, for quoting in a message.</summary>
    public static string Excerpt(this SourceSpan span)
    {
        var start = span.File.Text.Substring(span.Start, Math.Min(span.Length, 4 * Longest));
        var line = string.Join(' ', start.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return line.Length > Longest || start.Length < span.Length ? line[..Math.Min(line.Length, Longest)] + "…" : line;
    }
}
