using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Checking;

/// <summary>
/// Tells which library file defines a name, without parsing any, so that start-up does not grow with the library.
/// It relies on the library's layout: a definition starts in the first column, and nothing else does.
/// </summary>
internal sealed class LibraryIndex(SourceLoader loader)
{
    private Dictionary<string, SourceFile>? files;

    /// <summary>What was wrong with the library's files, once they have been looked at.</summary>
    public List<Diagnostic> Problems { get; } = [];

    /// <summary>The names that scripts may use. One that starts with an underscore is the library's own.</summary>
    public IEnumerable<string> PublicNames => Files.Keys.Where(name => name[0] != '_');

    private Dictionary<string, SourceFile> Files => files ??= Scan();

    public SourceFile? FileOf(string name, bool fromLibrary) => fromLibrary || !name.StartsWith('_') ? Files.GetValueOrDefault(name) : null;

    private static string? DefinedName(ReadOnlySpan<char> line)
    {
        while (true)
        {
            var length = 0;
            while (length < line.Length && (char.IsLetterOrDigit(line[length]) || line[length] == '_'))
            {
                length++;
            }

            var word = line[..length];
            line = line[length..].TrimStart();
            if (word is not ("extern" or "fn" or "element" or "table" or "choice"))
            {
                return word is "" or "source" ? null : word.ToString();
            }
        }
    }

    private Dictionary<string, SourceFile> Scan()
    {
        Dictionary<string, SourceFile> found = [];
        foreach (var path in loader.LibraryFiles)
        {
            if (loader.Read(path, isLibrary: true, isScript: true, null, Problems) is not { } file)
            {
                continue;
            }

            // EnumerateLines is not compiled ahead of time, and its JIT takes longer than this whole scan.
            for (var rest = file.Text.AsSpan(); !rest.IsEmpty;)
            {
                var line = rest[..(rest.IndexOf('\n') is >= 0 and var end ? end + 1 : rest.Length)];
                rest = rest[line.Length..];
                if (DefinedName(line) is { } name && !found.TryAdd(name, file) && found[name] != file)
                {
                    Problems.Add(NameErrors.InTwoFiles(null, name, found[name].Path, file.Path));
                }
            }
        }

        return found;
    }
}
