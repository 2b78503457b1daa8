using DesignLang.Tests.Support;

namespace DesignLang.Tests.LanguageServer;

/// <summary>Types the samples in.</summary>
public class HalfTypedTests
{
    private static readonly int Rounds = Fuzz.Rounds(6);

    [Fact]
    public async Task No_prefix_of_a_sample_stops_the_server()
    {
        var random = new Random(8);
        var samples = Repository.Files("samples", "*.mdl").Concat(Repository.Files("stdlib", "*.mdl")).Select(Repository.PathOf).ToList();
        using var editor = new Editor(TimeSpan.FromHours(1));
        for (var round = 0; round < Rounds; round++)
        {
            var text = await File.ReadAllTextAsync(samples[random.Next(samples.Count)]);
            for (var end = random.Next(100); end < text.Length; end += random.Next(10) == 0 ? random.Next(text.Length / 2) : 1)
            {
                // Now and then the lines below are there already.
                var below = random.Next(3) == 0 && text.IndexOf('\n', end) is >= 0 and var next ? text[next..] : "";
                await editor.Type(text[..end] + below);
                var fault = await Record.ExceptionAsync(() => Task.WhenAll(
                    editor.At("completion", end), editor.At("definition", end), editor.At("definition", random.Next(end + 1)), editor.All("codeAction"), editor.All("formatting")));
                Assert.True(fault is null, $"{text[..end]}${below}\n{fault}");
            }
        }
    }

    [Fact]
    public async Task Any_line_of_a_sample_may_be_cut_short_while_it_runs()
    {
        var random = new Random(9);
        var samples = Repository.Files("samples", "*.mdl").Select(Repository.PathOf).ToList();
        using var editor = new Editor();
        for (var round = 0; round < 2 * Rounds; round++)
        {
            var path = samples[random.Next(samples.Count)];
            var text = await File.ReadAllTextAsync(path);
            var end = random.Next(text.Length);
            var typed = text[..end] + text[text.IndexOf('\n', end)..];
            await editor.Type(typed, path);
            var problems = await editor.Finished(path);
            await editor.At("hover", random.Next(end + 1), path);
            Assert.False(problems.Any(problem => (string?)problem!["code"] == "MDL0841"), $"{typed}\n{problems}");
        }
    }
}
