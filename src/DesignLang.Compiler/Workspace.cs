using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler;

/// <summary>The compiler's front door. It keeps parsed files, so checking a script again is quick. Use it from one thread at a time.</summary>
internal sealed class Workspace(ISourceReader reader)
{
    private readonly SourceLoader loader = new(reader);
    private KeptLibrary? kept;

    /// <summary>Whether a check goes on from the library as the last one left it. Then its compilations too serve one thread only.</summary>
    public bool KeepsLibrary { get; set; }

    public Compilation Check(string path)
    {
        List<Diagnostic> problems = [];
        var file = loader.Read(path, isLibrary: false, isScript: true, null, problems);
        return Check(file ?? new SourceFile(path, ""), problems);
    }

    public Compilation Check(SourceFile file) => Check(file, []);

    /// <summary>A script that sees only the library.</summary>
    public Compilation CheckEmpty() => Check(new SourceFile("", ""));

    public ReplSession StartSession() => new(new Checker(loader));

    private Compilation Check(SourceFile file, List<Diagnostic> problems)
    {
        var library = !KeepsLibrary ? null : kept is { IsCurrent: true } ? kept : new KeptLibrary(reader, loader);

        // A check that throws leaves the library half done.
        kept = null;
        var compilation = Compilation.Of(new Checker(loader, library?.Checked), new Planner(library?.Plans), file, problems: problems);
        kept = library?.Survives(compilation) == true ? library : null;
        return compilation;
    }
}
