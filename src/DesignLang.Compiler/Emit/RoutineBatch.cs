using System.Globalization;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Linking;

namespace DesignLang.Compiler.Emit;

/// <summary>Routines that were compiled together, with the C# of each.</summary>
internal sealed class RoutineBatch(CodeImage image, string[] sources)
{
    public CodeImage Image => image;

    private string[] Sources => sources;

    public static RoutineBatch Compile(string[] sources, bool isOptimized, bool unloads)
    {
        var file = new CodeWriter();
        file.Line($"using {typeof(Links).Namespace};");
        CSharp.OpenFile(file);
        file.Block($"internal static class {CompiledScript.ClassName}", () =>
        {
            for (var i = 0; i < sources.Length; i++)
            {
                file.Line("public static " + sources[i].Insert(sources[i].IndexOf('(', StringComparison.Ordinal), i.ToString(CultureInfo.InvariantCulture)));
            }
        });
        var bytes = AssemblyCompiler.Compile(file.ToString(), null, new AssemblyOptions { IsOptimized = isOptimized });
        return new RoutineBatch(new CodeImage(bytes, unloads), sources);
    }

    /// <summary>Compiles a trifle, so that Roslyn is ready by the time that it is needed.</summary>
    public static void WarmUp() => Compile(
        ["void R(Links links) { int[] at = links.Indexes; double[] x = links.Numbers; Values[at[0]] = Add(x[0], -x[1], 2.0 * x[2] / Divisor(x[3], at[1])); }"],
        isOptimized: true,
        unloads: false);

    public static byte[] ToBytes(List<RoutineBatch> batches)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        foreach (var batch in batches)
        {
            writer.Write(batch.Image.Bytes.Length);
            writer.Write(batch.Image.Bytes);
            writer.Write(batch.Sources.Length);
            Array.ForEach(batch.Sources, writer.Write);
        }

        return stream.ToArray();
    }

    public static List<RoutineBatch> FromBytes(byte[]? bytes, bool unloads)
    {
        List<RoutineBatch> batches = [];
        using var reader = new BinaryReader(new MemoryStream(bytes ?? []));
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            var image = new CodeImage(reader.ReadBytes(reader.ReadInt32()), unloads);
            var sources = new string[reader.ReadInt32()];
            for (var i = 0; i < sources.Length; i++)
            {
                sources[i] = reader.ReadString();
            }

            batches.Add(new RoutineBatch(image, sources));
        }

        return batches;
    }

    public void AddTo(Dictionary<string, Routine> routines)
    {
        for (var i = 0; i < sources.Length; i++)
        {
            routines[sources[i]] = new Routine(image, i);
        }
    }

    /// <summary>Leaves a routine that a later batch has compiled again.</summary>
    public void RemoveFrom(Dictionary<string, Routine> routines)
    {
        foreach (var source in sources.Where(source => routines.GetValueOrDefault(source)?.Image == image))
        {
            routines.Remove(source);
        }
    }
}
