using System.Collections.Concurrent;
using DesignLang.Cli;
using DesignLang.Cli.Commands;
using DesignLang.Runtime.Hosting;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Cli;

public sealed class WatchTests
{
    [Fact]
    public async Task A_script_runs_again_when_it_or_what_it_reads_is_saved()
    {
        using var box = new Sandbox();
        using var stop = new CancellationTokenSource();
        using var screen = new Screen();
        var script = box.Write("a.mdl", "x = 1\n");
        var context = new CommandContext(new Streams(screen, screen)) { Stop = stop.Token };
        var watch = Task.Factory.StartNew(() => Application.Run(["watch", script], context), TaskCreationOptions.LongRunning);
        screen.WaitFor("x = 1");

        File.Move(box.Write("a.new", "x = 2\n"), script, overwrite: true);
        screen.WaitFor("x = 2");

        box.Write("a.mdl", "table t = \"data/t.csv\"\nx = t[\"a\"].v\n");
        screen.WaitFor("there is no such file");

        box.Write("data/t.csv", "key,v\na,3\n");
        screen.WaitFor("x = 3");

        box.Write("data/t.csv", "key,v\na,4\n");
        screen.WaitFor("x = 4");

        await stop.CancelAsync();
        Assert.Equal(0, await watch);
    }

    [Fact]
    public async Task A_watched_sheet_is_rewritten_just_as_report_writes_it()
    {
        using var box = new Sandbox();
        using var stop = new CancellationTokenSource();
        using var screen = new Screen();
        box.Write("t.csv", "key,v\na,3\n");
        var script = box.Write("a.mdl", "table t = \"t.csv\"\ncheck t[\"a\"].v < 4");
        var context = new CommandContext(new Streams(screen, screen)) { Stop = stop.Token };
        var watch = Task.Factory.StartNew(() => Application.Run(["watch", script, "-o", box.PathOf("a.html")], context), TaskCreationOptions.LongRunning);
        screen.WaitFor("PASS");

        File.Move(box.Write("t.new", "key,v\na,5\n"), box.PathOf("t.csv"), overwrite: true);
        screen.WaitFor("FAIL");
        await stop.CancelAsync();
        Assert.Equal(1, await watch);

        box.Mdl("report", script, "-o", "~/b.html");
        Assert.Equal(box.Read("b.html"), box.Read("a.html"));
    }

    private sealed class Screen : StringWriter
    {
        private readonly BlockingCollection<string> shown = [];

        public override void Flush()
        {
            shown.Add(ToString());
            GetStringBuilder().Clear();
        }

        public void WaitFor(string words)
        {
            string? text;
            do
            {
                Assert.True(shown.TryTake(out text, TimeSpan.FromMinutes(1)), $"never saw: {words}");
            }
            while (!text.Contains(words, StringComparison.Ordinal));
        }
    }
}
