using System.Collections.Concurrent;
using System.Text;
using DesignLang.Compiler;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Reports.Reference;
using DesignLang.Runtime.Execution;

namespace DesignLang.Editing.Documents;

/// <summary>The compiler, reading the editor's unsaved text in front of the disk.</summary>
internal sealed class Buffers : ISourceReader
{
    private readonly ISourceReader disk;
    private readonly ConcurrentDictionary<string, string> texts = new(PathComparer);
    private readonly Workspace workspace;
    private readonly Lock turn = new();
    private Action<string>? noteRead;

    public Buffers(ISourceReader disk)
    {
        this.disk = disk;
        LibraryFiles = disk.LibraryFiles;
        workspace = new Workspace(this);
    }

    public static StringComparer PathComparer => OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public IReadOnlyList<string> LibraryFiles { get; }

    /// <summary>The library's public definitions. They are checked once, since completion offers them all at every name.</summary>
    public IReadOnlyList<Symbol> Library => field ??= Use(compiler => Topic.OfLibrary(compiler.CheckEmpty()).SelectMany(topic => topic.Symbols).ToList());

    /// <summary>Loads Roslyn and checks the library on other threads, ahead of the first request.</summary>
    public void WarmUp()
    {
        _ = Task.Run(RoutineBatch.WarmUp);
        _ = Task.Run(() => Library);
    }

    /// <summary>A script as it is now, be it open or on the disk; null when it cannot be read.</summary>
    public Draft? Open(string path) => Read(path).Bytes is { } bytes && TextDecoder.Decode(bytes) is { } text
        ? new Draft(new SourceFile(path, text), this)
        : null;

    public void Put(SourceFile file) => texts[file.Path] = file.Text;

    public void Remove(string path) => texts.TryRemove(path, out _);

    public void Clear() => texts.Clear();

    public string? BehindLinks(string folder) => disk.BehindLinks(folder);

    public FileContent Read(string path)
    {
        noteRead?.Invoke(path);
        return texts.TryGetValue(path, out var text) ? new FileContent(Encoding.UTF8.GetBytes(text)) : disk.Read(path);
    }

    /// <summary>The compiler, and whatever it has checked, serves one thread at a time.</summary>
    /// <param name="onRead">Told of each file that the work asks for.</param>
    public T Use<T>(Func<Workspace, T> work, Action<string>? onRead = null) => DeepStack.Run(() =>
    {
        lock (turn)
        {
            var outer = noteRead;
            noteRead = onRead;
            try
            {
                return work(workspace);
            }
            finally
            {
                noteRead = outer;
            }
        }
    });
}
