using System.Reflection;

namespace DesignLang.Compiler.Emit.Vectors;

/// <summary>Compiles what a <see cref="KernelWriter"/> wrote, each text once.</summary>
internal sealed class KernelCompiler
{
    private readonly Dictionary<string, Type> compiled = [];

    /// <summary>The class that holds the methods.</summary>
    public Type Compile(string source)
    {
        lock (compiled)
        {
            return compiled.TryGetValue(source, out var known) ? known : compiled[source] = Assembly
                .Load(AssemblyCompiler.Compile(source, [], new AssemblyOptions { Name = "kernels", AllowsPointers = true, MoreReferences = [Intrinsics()] }))
                .GetType(KernelWriter.ClassName, throwOnError: true)!;
        }
    }

    private static byte[] Intrinsics()
    {
        using var reader = new BinaryReader(typeof(KernelCompiler).Assembly.GetManifestResourceStream("System.Runtime.Intrinsics.dll")!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }
}
