namespace DesignLang.Tests.LanguageServer;

public sealed class DiagnosticTests : IDisposable
{
    private readonly Editor editor = new();

    public void Dispose() => editor.Dispose();

    [Fact]
    public async Task A_mistake_is_underlined_until_it_is_mended()
    {
        await editor.Type("note \"😀\"\r\nx = 1 m + 2 s\r\n");
        var problem = Assert.Single(await editor.Diagnostics())!;
        Assert.Equal((1, 1), ((int)problem["severity"]!, (int)problem["range"]!["start"]!["line"]!));
        Assert.StartsWith("MDL02", (string?)problem["code"]);
        Assert.Contains("cannot add", (string?)problem["message"]);

        await editor.Change(Editor.Range(1, 12, 1, 99), "mm -> mm");
        Assert.Empty(await editor.Diagnostics());
        Assert.Equal(["1: = 1002 mm"], await editor.Hints());
    }

    [Fact]
    public async Task The_run_adds_its_errors_and_its_failed_checks()
    {
        await editor.Type("input n = 0\nx = 1 / n\ncheck 3 mm < 2 mm \"Fits\"\np = 200 mPa");
        var problems = await editor.Diagnostics(found => found.Count > 1);
        Assert.Equal([(1, 1), (2, 3), (3, 2)], problems.Select(problem => ((int)problem!["range"]!["start"]!["line"]!, (int)problem["severity"]!)).Order());
        Assert.Equal("check fails: Fits (3 mm < 2 mm)", (string?)problems[^1]!["message"]);
    }

    [Fact]
    public async Task A_known_rewrite_is_a_code_action()
    {
        await editor.Type("a = 1\nlength = 2 m\nx = lenght");
        var action = Assert.Single(await editor.All("codeAction"))!;
        var edit = action["edit"]!["changes"]![editor.UriOf(Editor.Main)]![0]!;
        Assert.Equal(("quickfix", "Replace `lenght` with `length`"), ((string?)action["kind"], (string?)action["title"]));
        Assert.Equal(("2:4-2:10", "length"), (Editor.Place(edit["range"]), (string?)edit["newText"]));
    }

    [Fact]
    public async Task A_used_file_counts_as_it_is_in_the_editor_and_then_on_the_disk()
    {
        await editor.Save("our loads.mdl", "F = 1 kN");
        await editor.Type("\nuse \"our loads.mdl\"\nx = 2 * F");
        Assert.Equal(["2: = 2000 N"], await editor.Hints());

        await editor.Type("F = 3 kN", "our loads.mdl");
        Assert.Equal(["2: = 6000 N"], await editor.Hints());

        await editor.Type("\n\nF = 3 kN +", "our loads.mdl");
        var problem = Assert.Single(await editor.Diagnostics(found => found.Count > 0))!;
        Assert.Equal("1:4-1:19", Editor.Place(problem["range"]));
        Assert.StartsWith("in our loads.mdl, line 3: ", (string?)problem["message"]);
        Assert.Equal(editor.UriOf("our loads.mdl"), (string?)problem["relatedInformation"]![0]!["location"]!["uri"]);

        await editor.Close("our loads.mdl");
        Assert.Equal(["2: = 2000 N"], await editor.Hints());
    }

    [Fact]
    public async Task A_table_that_is_saved_is_read_again()
    {
        await editor.Type("table t = \"t.csv\"\nx = t[\"a\"].d");
        Assert.Single(await editor.Diagnostics());
        await editor.Save("t.csv", "key,d [mm]\na,5\n");
        Assert.Equal(["1: = 5 mm"], await editor.Hints());
    }

    [Fact]
    public async Task Closing_a_script_clears_its_diagnostics()
    {
        await editor.Type("x =");
        Assert.Single(await editor.Diagnostics());
        await editor.Close(Editor.Main);
        Assert.Empty(await editor.Diagnostics(found => found.Count == 0));
    }

    [Theory]
    [InlineData("x=1+2\ny  =x", "x = 1 + 2\ny = x\n")]
    [InlineData("x = 1 + 2\n", null)]
    [InlineData("x=(1+", null)]
    public async Task Formatting_is_that_of_mdl_fmt(string text, string? formatted)
    {
        await editor.Type(text);
        Assert.Equal(formatted, (string?)(await editor.All("formatting")).SingleOrDefault()?["newText"]);
    }
}
