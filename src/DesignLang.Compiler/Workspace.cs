using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler;

/// <summary>The compiler's front door. It keeps parsed files, so checking a script again is quick. Use it from one thread at a time.</summary>
internal sealed class Workspace(ISourceReader reader)
{
    private readonly SourceLoader loader = new(reader);

    public Compilation Check(string path)
    {
        List<Diagnostic> problems = [];
        var file = loader.Read(path, isLibrary: false, isScript: true, null, problems);
        return Compilation.Of(new Checker(loader), new Planner(), file ?? new SourceFile(path, ""), problems: problems);
    }

    public Compilation Check(SourceFile file) => Compilation.Of(new Checker(loader), new Planner(), file);

    /// <summary>A script that sees only the library.</summary>
    public Compilation CheckEmpty() => Check(new SourceFile("", ""));

    public ReplSession StartSession() => new(new Checker(loader));
}
