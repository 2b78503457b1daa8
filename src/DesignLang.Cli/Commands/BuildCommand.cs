using System.CommandLine;
using DesignLang.Cli.Files;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Emit.Api;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Output;

namespace DesignLang.Cli.Commands;

internal static class BuildCommand
{
    private const string RuntimeConfiguration = """
        {
          "runtimeOptions": {
            "tfm": "net10.0",
            "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" },
            "rollForward": "Major",
            "configProperties": { "System.Globalization.Invariant": true, "System.Runtime.TieredPGO": false }
          }
        }

        """;

    private const string UnitsNet = "UnitsNet.dll";

    private static readonly string[] Companions = ["DesignLang.Runtime.dll", "DesignLang.Runtime.xml", UnitsNet];

    public static MdlCommand Create(CommandContext context)
    {
        var shared = new SharedOptions();
        var output = SharedOptions.Output("DIR", "The folder for NAME.dll and what it needs.", required: true);
        var emit = new Option<bool>("--emit-cs") { Description = "Also write the C# that the assembly is compiled from." };
        return new MdlCommand(
            "build",
            "Compile a script to an assembly that runs with `dotnet` and is a typed library for C#.",
            "mdl build spring.mdl -o out",
            "dotnet out/spring.dll --set \"F=75 lbf\"")
        {
            shared.File, output, emit,
        }.Does(parsed => Build(context, parsed.GetRequiredValue(shared.File), parsed.GetRequiredValue(output), parsed.GetValue(emit)));
    }

    private static int Build(CommandContext context, string path, string folder, bool emitsSource)
    {
        var compilation = context.Scripts.Compiler.Check(path);
        var name = AssemblyName(path);
        var assembly = Path.Combine(folder, name + ".dll");
        var script = compilation.Generate();
        var api = ApiGenerator.Generate(script.Info, name);
        using var documentation = new MemoryStream();
        var options = new AssemblyOptions
        {
            Name = name,
            IsProgram = true,
            MoreSources = [api],
            MoreReferences = [Installed(UnitsNet)],
            Documentation = documentation,
        };
        var image = AssemblyCompiler.Compile(script, options);

        // The assembly comes last, so that where it is new, all that it needs is there.
        Array.ForEach(Companions, companion => AtomicFile.Write(Path.Combine(folder, companion), Installed(companion)));
        AtomicFile.Write(Path.Combine(folder, name + ".runtimeconfig.json"), RuntimeConfiguration);
        AtomicFile.Write(Path.Combine(folder, name + ".xml"), documentation.ToArray());
        if (emitsSource)
        {
            AtomicFile.Write(Path.Combine(folder, name + ".cs"), script.Source);
            AtomicFile.Write(Path.Combine(folder, name + ".Api.cs"), api);
        }

        AtomicFile.Write(assembly, image);
        new Printer(context.Streams).Print(compilation.Diagnostics);
        context.Streams.Out.WriteLine($"Built {TerminalText.Harmless(assembly)}");
        return 0;
    }

    private static byte[] Installed(string file) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, file));

    // The script's name, as far as .NET allows it and has no assembly of its own by it.
    private static string AssemblyName(string path)
    {
        var stem = string.Concat(Path.GetFileNameWithoutExtension(path).Trim().Select(c => c is ':' or '\\' || char.IsControl(c) ? '_' : c));
        return stem.Length == 0 ? "script" : IsTaken(stem + ".dll") ? stem + "_script" : stem;
    }

    // .NET compares the names of assemblies without regard to case.
    private static bool IsTaken(string file) => Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!)
        .Select(Path.GetFileName).Concat(Companions).Contains(file, StringComparer.OrdinalIgnoreCase);
}
