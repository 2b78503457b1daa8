using System.Globalization;
using System.Text;
using DesignLang.Engine.Files;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Linking;
using DesignLang.Runtime.Model;

namespace DesignLang.Engine.Caching;

/// <param name="Script">Null if anything that it was made from has changed.</param>
/// <param name="MayKeepCode">Something has changed, but probably not the generated code.</param>
internal sealed record CachedScript(CompiledScript? Script, bool MayKeepCode = false)
{
    public static CachedScript None { get; } = new(Script: null);
}

/// <summary>
/// Compiled scripts, each stored with a copy of every file that its compilation read.
/// Comparing the copies is exact, and quicker than starting a cryptographic library to hash the files.
/// </summary>
internal sealed class ScriptCache(CacheFolder folder)
{
    // Copies of a larger file and of its table would take more memory than the run, so such a table is read afresh each time.
    private const int LargestCopy = 4 << 20;

    private static readonly string[] Assemblies =
        ["DesignLang.Compiler.dll", "DesignLang.Runtime.dll", "Microsoft.CodeAnalysis.CSharp.dll"];

    /// <param name="original">Checks the script after all, for the advice that only an error needs.</param>
    public CachedScript Find(string path, FilesRead files, Func<ScriptInfo> original)
    {
        if (folder.Read(NameOf(path)) is not { } entry)
        {
            return CachedScript.None;
        }

        try
        {
            using var reader = new BinaryReader(new MemoryStream(entry));
            var isCurrent = reader.ReadString() == Key(path, files);
            for (var count = isCurrent ? reader.ReadInt32() : 0; isCurrent && count > 0; count--)
            {
                var stored = new FileSnapshot(reader.ReadString(), ReadBytes(reader));
                if (files.Read(stored.Path) is var now && !stored.HasSameContent(now))
                {
                    return new CachedScript(null, EditGuess.KeepsCode(stored.Path, stored.Bytes, now.Bytes));
                }
            }

            for (var count = isCurrent ? reader.ReadInt32() : 0; isCurrent && count > 0; count--)
            {
                isCurrent = (files.BehindLinks(reader.ReadString()) ?? "") == reader.ReadString();
            }

            return isCurrent && reader.ReadBoolean()
                ? new CachedScript(new CompiledScript(LinkedCodeFormat.Read(reader).Run, CompiledScript.ReadInfo(reader.BaseStream, original)))
                : CachedScript.None;
        }
        catch (Exception fault) when (fault is IOException or FormatException)
        {
            // Another version wrote it in another form.
            return CachedScript.None;
        }
    }

    public void Store(string path, FilesRead files, LinkedCode code, ScriptInfo info)
    {
        using var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry, Encoding.UTF8);
        writer.Write(Key(path, files));
        writer.Write(files.All.Count);
        foreach (var file in files.All)
        {
            writer.Write(file.Path);
            WriteBytes(writer, file.Bytes?.Length > LargestCopy ? null : file.Bytes);
        }

        writer.Write(files.Folders.Count);
        foreach (var (named, real) in files.Folders)
        {
            writer.Write(named);
            writer.Write(real ?? "");
        }

        var isWhole = !files.All.Any(file => file.Bytes?.Length > LargestCopy);
        writer.Write(isWhole);
        if (isWhole)
        {
            LinkedCodeFormat.Write(writer, code);
            writer.Write(ScriptInfoWriter.ToBytes(info, withNeeds: false));
        }

        folder.Write(NameOf(path), entry.ToArray());
    }

    // Diagnostics show the path as it was typed, so each spelling has its own entry; so has each installation.
    private static string Place(string path) => $"{AppContext.BaseDirectory}\n{(Path.IsPathRooted(path) ? "" : Environment.CurrentDirectory)}\n{path}";

    private static string NameOf(string path) => CacheFolder.Checksum(Encoding.UTF8.GetBytes(Place(path))).ToString("x8", CultureInfo.InvariantCulture) + ".script";

    // The compiler's build is known by its file, since loading it to ask would cost what the cache is there to save.
    private static string Key(string path, FilesRead files)
    {
        var key = new StringBuilder(Place(path)).Append('\n').Append(typeof(CompiledScript).Module.ModuleVersionId.GetHashCode());
        key.Append(' ').Append(typeof(ScriptCache).Module.ModuleVersionId.GetHashCode());
        foreach (var name in Assemblies)
        {
            var file = new FileInfo(Path.Combine(AppContext.BaseDirectory, name));
            key.Append(' ').Append(file.Exists ? file.Length : 0).Append(' ').Append(file.LastWriteTimeUtc.Ticks);
        }

        return key.Append('\n').AppendJoin('\n', files.Library).ToString();
    }

    private static byte[]? ReadBytes(BinaryReader reader) => reader.ReadInt32() is >= 0 and var length ? reader.ReadBytes(length) : null;

    private static void WriteBytes(BinaryWriter writer, byte[]? bytes)
    {
        writer.Write(bytes?.Length ?? -1);
        writer.Write(bytes ?? []);
    }
}
