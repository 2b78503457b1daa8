using DesignLang.Compiler;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Emit.Api;
using DesignLang.Engine.Files;

namespace DesignLang.Engine.Outputs;

/// <summary>Writes a script as an assembly, with all that it needs beside it.</summary>
internal static class AssemblyFiles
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

    /// <summary>Gives the assembly's path.</summary>
    public static string Write(Compilation compilation, string folder, bool emitsSource)
    {
        var name = AssemblyName(compilation.Script.File.Path);
        var assembly = Path.Combine(folder, name + ".dll");
        var script = compilation.GenerateReadable();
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
            AtomicFile.Write(Path.Combine(folder, name + ".cs"), LineWrapper.Wrap(script.Source));
            AtomicFile.Write(Path.Combine(folder, name + ".Api.cs"), LineWrapper.Wrap(api));
        }

        AtomicFile.Write(assembly, image);
        return assembly;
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
