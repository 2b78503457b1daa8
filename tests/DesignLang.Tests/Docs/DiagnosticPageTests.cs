using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Docs;

/// <summary>Every code has an entry, whose wrong example raises it with the message in its snapshot, and whose right example is clean.</summary>
public partial class DiagnosticPageTests
{
    private static readonly ILookup<string, string> Entries = Repository.Files("docs/diagnostics", "*.md")
        .SelectMany(page => Markdown.Read(page).Split("\n## ").Skip(1)).Where(entry => entry.StartsWith("MDL", StringComparison.Ordinal)).ToLookup(entry => entry[..7]);

    public static TheoryData<string> CodesWithExamples => [.. Entries.Where(entry => HasExample(entry.First())).Select(entry => entry.Key)];

    [Fact]
    public void The_pages_describe_exactly_the_codes_that_exist()
    {
        Assert.Equal(CodesIn("src").Order(), Entries.Select(entry => entry.Key).Order());
        Assert.All(Entries, entry => Assert.Single(entry));
    }

    [Fact]
    public void A_code_without_an_example_has_a_test_of_its_own() =>
        Assert.Empty(Entries.Where(entry => !HasExample(entry.First())).Select(entry => entry.Key).Except(CodesIn("tests")));

    [Theory]
    [MemberData(nameof(CodesWithExamples))]
    public void The_wrong_example_raises_the_code_and_the_right_one_nothing(string code)
    {
        var wrong = Run(code, "wrong").Error;
        Assert.Equal([code], CodePattern().Matches(wrong).Select(match => match.Value).Distinct());
        Snapshot.Matches($"tests/snapshots/diagnostics/{code}.txt", wrong);

        var right = Run(code, "right");
        Assert.Equal(("", 0), (right.Error, right.Status));
    }

    private static bool HasExample(string entry) => Markdown.Fences(entry).Exists(fence => fence.Tags is [_, "wrong" or "both", ..]);

    private static IEnumerable<string> CodesIn(string folder) => Repository.Files(folder, "*.cs")
        .SelectMany(file => CodePattern().Matches(File.ReadAllText(Repository.PathOf(file)))).Select(match => match.Value).Distinct();

    private static CommandOutcome Run(string code, string side)
    {
        using var sandbox = new Sandbox();
        var fences = Markdown.Fences(Entries[code].Single()).FindAll(fence => fence.Tags is [_, var tag, ..] && (tag == side || tag == "both"));
        foreach (var file in fences.Where(fence => fence.Tags.Length > 2))
        {
            sandbox.Write(file.Tags[2], file.Text);
        }

        string[] arguments = [.. CommandLineParser.SplitCommandLine(fences.Find(fence => fence.Tags[0] == "args")?.Text.Trim() ?? "")];
        var script = fences.Single(fence => fence.Tags is ["mdl", _]).Text;
        return arguments is ["sweep", .. var rest] ? sandbox.Mdl(["sweep", sandbox.Write("a.mdl", script), .. rest]) : sandbox.Run(script, arguments);
    }

    [GeneratedRegex(@"MDL\d{4}")]
    private static partial Regex CodePattern();
}
