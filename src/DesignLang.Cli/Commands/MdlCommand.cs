using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace DesignLang.Cli.Commands;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class MdlCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public static string Version => typeof(MdlCommand).Assembly.GetName().Version!.ToString(3);

    private string[] Examples { get; } = examples;

    public static MdlCommand Root(MdlCommand[] commands)
    {
        var help = new HelpOption("--help", "-h", "-?") { Description = "Show this help." };
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        var root = new MdlCommand(
            "mdl",
            "DesignLang: machine-design calculations with checked units.\n"
            + "The exit status is 0; 1 when a check or an expect fails; 2 for any error.",
            [.. commands.SelectMany(command => command.Examples.Take(1))])
        {
            help,
            new VersionOption { Description = "Show the version.", Action = new ShowVersion() },
        };
        Array.ForEach(commands, root.Add);
        return root;
    }

    /// <summary>Sets what the command does, which gives its exit status.</summary>
    public MdlCommand Does(Func<ParseResult, int> action)
    {
        SetAction(action);
        return this;
    }

    private sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            usual.Invoke(parseResult);
            var examples = (parseResult.CommandResult.Command as MdlCommand)?.Examples ?? [];
            parseResult.InvocationConfiguration.Output.Write(examples.Length == 0 ? "" : $"Examples:\n  {string.Join("\n  ", examples)}\n");
            return 0;
        }
    }

    // The usual action reads the version of the process, which is not mdl's under a test runner.
    private sealed class ShowVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(Version);
            return 0;
        }
    }
}
