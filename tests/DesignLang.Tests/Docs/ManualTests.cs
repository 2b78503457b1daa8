using DesignLang.Tests.Support;

namespace DesignLang.Tests.Docs;

/// <summary>
/// Runs the manual's examples. A fence tagged <c>mdl</c> is a script, and <c>mdl continued</c> carries on from the one before.
/// <c>csv NAME</c> or <c>mdl NAME.mdl</c> is a file beside the page's scripts, and <c>text output</c> is what the script above prints.
/// </summary>
public class ManualTests
{
    public static TheoryData<string> PagesWithExamples =>
        [.. Markdown.Pages.Where(page => !page.StartsWith("docs/library/", StringComparison.Ordinal) && Markdown.Fences(Markdown.Read(page)).Exists(IsScript))];

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void The_examples_run_and_print_what_the_page_shows(string page)
    {
        using var sandbox = new Sandbox();
        var fences = Markdown.Fences(Markdown.Read(page));
        foreach (var file in fences.Where(fence => fence.Tags is [_, var name] && name.Contains('.')))
        {
            sandbox.Write(file.Tags[1], file.Text);
        }

        var script = "";
        for (var i = 0; i < fences.Count; i++)
        {
            if (IsScript(fences[i]))
            {
                script = (fences[i].Tags is [_, "continued"] ? script : "") + fences[i].Text;
                var shown = fences.ElementAtOrDefault(i + 1) is { Tags: ["text", "output"] } next ? next.Text : null;
                var outcome = sandbox.Run(script);
                Assert.True(shown is not null || outcome is { Error: "", Status: 0 }, $"{page}:{fences[i].Line}\n{outcome.Error}{outcome.Out}");
                Assert.True((outcome.Out + outcome.Error).Contains(shown ?? ""), $"{page}:{fences[i].Line} prints:\n{outcome.Out}{outcome.Error}");
            }
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var broken = Markdown.Pages.SelectMany(page => Markdown.Links(Markdown.Read(page))
            .Select(link => link.Split('#')[0])
            .Where(link => link != "" && !link.Contains("://") && !Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page))!, link)))
            .Select(link => $"{page}: {link}"));
        Assert.Empty(broken);
    }

    private static bool IsScript(Fence fence) => fence.Tags is ["mdl"] or ["mdl", "continued"];
}
