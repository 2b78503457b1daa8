using System.Globalization;
using System.Text;
using DesignLang.Compiler.Emit;
using DesignLang.Runtime.Execution;

namespace DesignLang.Engine.Caching;

/// <summary>Compiled code on the disk, stored behind a copy of its key.</summary>
internal sealed class ImageStore(CacheFolder folder) : IImageStore
{
    public byte[]? Find(string key)
    {
        var whole = WholeKey(key);
        return folder.Read(NameOf(whole)) is { } entry && entry.AsSpan().StartsWith(whole) ? entry[whole.Length..] : null;
    }

    public void Keep(string key, byte[] content)
    {
        var whole = WholeKey(key);
        folder.Write(NameOf(whole), [.. whole, .. content]);
    }

    private static string NameOf(byte[] key) => CacheFolder.Checksum(key).ToString("x8", CultureInfo.InvariantCulture) + ".code";

    // The same source compiles differently against another runtime. Its length keeps one key from being the start of another.
    private static byte[] WholeKey(string key) => Encoding.UTF8.GetBytes(string.Join(
        '\n',
        typeof(CompiledScript).Module.ModuleVersionId.ToString(),
        typeof(IImageStore).Module.ModuleVersionId.ToString(),
        key.Length.ToString(CultureInfo.InvariantCulture),
        key));
}
