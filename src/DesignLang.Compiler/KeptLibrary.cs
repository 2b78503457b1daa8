using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler;

/// <summary>The checked library and its plans, kept from one check to the next for as long as its files stay the same.</summary>
internal sealed class KeptLibrary(ISourceReader reader, SourceLoader loader)
{
    // Every new text or deciding number that an element is given adds a plan.
    private const int MostConfigurations = 1000;

    private readonly Dictionary<string, byte[]?> contents = [];
    private readonly IReadOnlyList<string> scripts = reader.LibraryFiles;

    public CheckedLibrary Checked { get; } = new(loader);

    public Planner Plans { get; } = new();

    public bool IsCurrent => Checked.Configurations.Count < MostConfigurations
        && scripts.SequenceEqual(reader.LibraryFiles)
        && contents.All(file => reader.Read(file.Key).Bytes.AsSpan().SequenceEqual(file.Value));

    /// <summary>Notes what a check has read. False if it found fault with the library, which only a fresh check would find again.</summary>
    public bool Survives(Compilation compilation)
    {
        foreach (var path in scripts.Concat(Checked.TableFiles).Where(path => !contents.ContainsKey(path)))
        {
            contents[path] = reader.Read(path).Bytes;
        }

        return !compilation.Diagnostics.Any(diagnostic => diagnostic.Location is not { } at || contents.ContainsKey(at.File));
    }
}
