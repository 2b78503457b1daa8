using System.Text.RegularExpressions;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Docs;

/// <param name="Tags">The words after the opening backticks.</param>
internal sealed record Fence(string[] Tags, string Text, int Line);

internal static partial class Markdown
{
    public static IEnumerable<string> Pages => Repository.Files("docs", "*.md").Prepend("README.md").Where(page => File.Exists(Repository.PathOf(page)));

    public static string Read(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    public static List<Fence> Fences(string text) =>
        [.. FencePattern().Matches(text).Select(match => new Fence(
            match.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries), match.Groups[2].Value, text[..match.Index].Count(c => c == '\n') + 1))];

    /// <summary>The targets of its links and pictures, code aside.</summary>
    public static IEnumerable<string> Links(string text) => LinkPattern().Matches(FencePattern().Replace(text, "")).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"^```([^\n`]*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex FencePattern();

    [GeneratedRegex(@"\[[^\]\n]*\]\(([^)\s]+)\)")]
    private static partial Regex LinkPattern();
}
