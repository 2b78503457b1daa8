using System.CommandLine;
using DesignLang.Reports.Reference;
using DesignLang.Runtime.Hosting;

namespace DesignLang.Cli.Commands;

internal static class DocCommand
{
    public static MdlCommand Create(CommandContext context)
    {
        var name = new Argument<string?>("NAME")
        {
            Description = "An element, a member, a table, a key, a function, a choice, a unit, a dimension or a script. Without it, the index.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Option<string?>("--file") { HelpName = "FILE", Description = "A script whose own definitions count too." };
        return new MdlCommand(
            "doc",
            "Describe an element, a table, a function or a unit.",
            "mdl doc CompressionSpring",
            "mdl doc CompressionSpring.k",
            "mdl doc materials",
            "mdl doc kpsi",
            "mdl doc PowerScrew --file jack.mdl",
            "mdl doc jack.mdl")
        {
            name, file,
        }.Does(parsed => Describe(context, parsed.GetValue(name), parsed.GetValue(file)));
    }

    private static int Describe(CommandContext context, string? name, string? file)
    {
        if (file is null && name?.EndsWith(".mdl", StringComparison.OrdinalIgnoreCase) == true)
        {
            (name, file) = (null, name);
        }

        var scope = file is null ? context.Scripts.Compiler.Workspace.CheckEmpty() : context.Scripts.Compiler.Diagnose(file);
        if (scope.HasErrors)
        {
            throw new RefusalException(scope.Diagnostics);
        }

        context.Streams.Out.Write(file is not null && name is null ? TextReference.DescribeScript(scope) : TextReference.Require(scope, name));
        return 0;
    }
}
