using System.Text.RegularExpressions;
using DesignLang.Tests.Support;

namespace DesignLang.Tests;

/// <summary>Holds the invariants of docs/architecture.md that no analyzer does.</summary>
public partial class ArchitectureTests
{
    private static readonly List<(string Path, string Text)> Sources =
        [.. Repository.Files("src", "*.cs").Select(path => (path, File.ReadAllText(Repository.PathOf(path))))];

    [Theory]
    [InlineData("Antlr4.Runtime", "src/DesignLang.Compiler/Syntax/")]
    [InlineData("Microsoft.CodeAnalysis", "src/DesignLang.Compiler/Emit/")]
    public void A_toolkit_stays_in_its_folder(string toolkit, string folder) =>
        Assert.All(Sources.Where(source => source.Text.Contains($"using {toolkit}")), source => Assert.StartsWith(folder, source.Path));

    [Fact]
    public void No_folders_use_each_other_in_a_cycle()
    {
        var uses = Sources
            .SelectMany(source => UsingPattern().Matches(source.Text).Select(used => (From: FolderOf(source.Path), To: used.Groups[1].Value)))
            .Where(use => use.From != use.To).ToHashSet();
        while (uses.RemoveWhere(use => !uses.Any(next => next.From == use.To) || !uses.Any(before => before.To == use.From)) > 0)
        {
        }

        Assert.True(uses.Count == 0, string.Join('\n', uses));
    }

    private static string FolderOf(string path) => string.Join('.', path.Split('/')[1..^1]);

    [GeneratedRegex(@"^using (DesignLang[\w.]*);", RegexOptions.Multiline)]
    private static partial Regex UsingPattern();
}
