using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler;

/// <summary>A chain of submissions. Each sees those accepted before it and may redefine their names; one that is not accepted leaves no trace.</summary>
internal sealed class ReplSession(Checker checker)
{
    public const string FileName = "<repl>";

    private readonly Planner plans = new();
    private Module? accepted;

    public Compilation Check(string text) => Check(new SourceFile(FileName, text));

    /// <summary>For a loaded file, whose path is where its <c>use</c> and <c>table</c> files are looked for.</summary>
    public Compilation Check(SourceFile file) => Compilation.Of(checker, plans, file, isInteractive: true, accepted);

    public void Accept(Compilation submission) => accepted = submission.Module;
}
