using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Checking;

/// <summary>As much of the library as has been checked. It holds nothing of any script, so one check can hand it on to the next.</summary>
internal sealed class CheckedLibrary(SourceLoader loader)
{
    public LibraryIndex Index { get; } = new(loader);

    public Dictionary<SourceFile, Module> Modules { get; } = [];

    public Dictionary<Symbol, Definition> Definitions { get; } = [];

    /// <summary>Those of the library's elements.</summary>
    public Configurations Configurations { get; } = new();

    /// <summary>The files of the tables that have been read.</summary>
    public List<string> TableFiles { get; } = [];
}
