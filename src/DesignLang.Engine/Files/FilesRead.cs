namespace DesignLang.Engine.Files;

/// <summary>The files that one compilation has asked for. Each is read once, so the cache and the compiler see the same bytes.</summary>
internal sealed class FilesRead
{
    private readonly Dictionary<string, FileSnapshot> files = [], libraryFiles = [];
    private string[]? library;

    public static string LibraryFolder { get; } = Path.Combine(AppContext.BaseDirectory, "stdlib");

    /// <summary>The standard library's scripts, in a fixed order.</summary>
    public string[] Library => library ??= ListLibrary();

    /// <summary>Those of the library come last.</summary>
    public IReadOnlyCollection<FileSnapshot> All => [.. files.Values, .. libraryFiles.Values];

    /// <summary>Set by whoever watches the library's files, while they need not be read again.</summary>
    public bool TrustsLibrary { get; set; }

    /// <summary>The folders that were asked about, each with where its links led.</summary>
    public Dictionary<string, string?> Folders { get; } = [];

    public static bool IsInLibrary(string path) => path.StartsWith(LibraryFolder, StringComparison.Ordinal);

    public string? BehindLinks(string folder)
    {
        lock (files)
        {
            return Folders.TryGetValue(folder, out var known) ? known : Folders[folder] = FolderLinks.Follow(folder);
        }
    }

    public FileSnapshot Read(string path)
    {
        lock (files)
        {
            var kept = IsInLibrary(path) ? libraryFiles : files;
            return kept.TryGetValue(path, out var known) ? known : kept[path] = FileSnapshot.Take(path);
        }
    }

    /// <summary>From here on, files are read afresh.</summary>
    public void Forget()
    {
        files.Clear();
        Folders.Clear();
        if (!TrustsLibrary)
        {
            libraryFiles.Clear();
            library = null;
        }
    }

    private static string[] ListLibrary()
    {
        var paths = Directory.Exists(LibraryFolder) ? Directory.GetFiles(LibraryFolder, "*.mdl") : [];
        Array.Sort(paths, StringComparer.Ordinal);
        return paths;
    }
}
