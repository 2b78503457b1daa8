using System.Globalization;
using DesignLang.Engine.Files;
using DesignLang.Engine.Loading;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Output;

namespace DesignLang.Cli.Commands;

internal static class WatchCommand
{
    private const string ClearScreen = "\e[H\e[2J";

    public static MdlCommand Create(CommandContext context)
    {
        var (shared, sheet) = (new SharedOptions(), new SheetArguments());
        var output = SharedOptions.Output("FILE", $"Rewrite this sheet, {SheetArguments.Kinds}, and print only the checks.");
        return new MdlCommand("watch", "Run a script again whenever it, or a file that it reads, is saved.", "mdl watch shaft.mdl", "mdl watch shaft.mdl -o shaft.html")
        {
            shared.File, output, shared.Set, shared.Units, shared.Format, shared.Digits, shared.Brief,
            sheet.Expand, sheet.PaperSize, sheet.Since, sheet.Threshold,
        }.Does(parsed =>
        {
            var (path, arguments) = (parsed.GetRequiredValue(shared.File), shared.Read(parsed));
            var run = parsed.GetValue(output) is { } target
                ? ReportCommand.Prepare(context, path, target, arguments, sheet.Read(parsed, arguments, context.Scripts.Compiler))
                : () => Run(context, path, arguments);
            return Watch(context, path, arguments, run);
        });
    }

    // Past the cache, so that the compiler is warm by the first save.
    private static int Run(CommandContext context, string path, RunArguments arguments) =>
        arguments.PrinterOn(context.Streams).Print(arguments.Run(context.Scripts.Compiler.Compile(context.Scripts.Compiler.Check(path))));

    private static int Watch(CommandContext context, string path, RunArguments arguments, Func<int> run)
    {
        var streams = context.Streams;
        if (!File.Exists(path))
        {
            return run();
        }

        context.Scripts.Compiler.Unloads = true;
        context.Scripts.Compiler.Workspace.KeepsLibrary = true;
        using var watch = new FileWatch();
        while (true)
        {
            streams.Out.Write(streams.OutIsTerminal && streams.AllowsColor && !arguments.AsJson ? ClearScreen : "");
            var status = arguments.PrinterOn(streams).Survive(run);
            var time = DateTime.Now.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
            streams.Error.WriteLine(streams.ErrorPalette.Faint($"\n[{time}] Watching {TerminalText.Harmless(path)}; Ctrl-C stops."));
            streams.Flush();

            // Collecting now, while nobody waits, keeps the pause out of the next run and unloads the last script.
            GC.Collect();
            ScriptCompiler.Rehearse(context.Stop);
            try
            {
                var changed = watch.WaitForChange(context.Scripts.Files.All, context.Stop);
                context.Scripts.Files.TrustsLibrary = !FilesRead.IsInLibrary(changed);
            }
            catch (OperationCanceledException)
            {
                return status;
            }
        }
    }
}
