using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;

namespace DesignLang.Compiler;

/// <summary>A script that has been checked and planned.</summary>
internal sealed class Compilation
{
    private readonly Checker checker;

    private Compilation(Checker checker, CheckedScript result, Planner plans, IEnumerable<Diagnostic> diagnostics)
    {
        this.checker = checker;
        (Script, Module, Plans) = (result.Script, result.Module, plans);
        Diagnostics = [.. diagnostics.Distinct()
            .OrderBy(diagnostic => diagnostic.Location?.File == Script.File.Path)
            .ThenBy(diagnostic => diagnostic.Location?.File, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Location?.Line)
            .ThenBy(diagnostic => diagnostic.Location?.Column)];
    }

    public BoundScript Script { get; }

    public Planner Plans { get; }

    /// <summary>Those of other files first, then the script's own by position.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>The top-level names that the script sees, the library's aside.</summary>
    public IEnumerable<string> OwnNames => Module.Visible.SelectMany(module => module.Names.Keys).Distinct();

    public IEnumerable<string> LibraryNames => checker.Library.PublicNames;

    internal Module Module { get; }

    /// <summary>The path of a file that the script names.</summary>
    public string PathOf(string relative) => checker.Loader.Beside(Script.File, relative);

    /// <summary>What a top-level name stands for in this script, fully checked; null if nothing usable.</summary>
    public Symbol? Find(string name) => Completed(checker.Candidates(Module, name));

    /// <summary>The same for a name of the library, even one that is private or that the script hides.</summary>
    public Symbol? FindInLibrary(string name) => Completed(checker.Candidates(new Module(new SourceFile("", "", isLibrary: true)), name));

    /// <summary>For an editor, which asks for the types of pieces of a half-typed line. What they get wrong is reported nowhere.</summary>
    public ExpressionBinder BinderIn(ElementSymbol? element) =>
        new(checker, new Scope(Module, null) { Statement = new SourceSpan(Script.File, Script.File.Text.Length, 0), Element = element, MayBeLeftOut = true });

    /// <summary>Only a script without errors can be generated.</summary>
    /// <param name="trace">Given, the code records its working, and must be run with a <see cref="Tracer"/>.</param>
    public GeneratedScript Generate(TracedNodes? trace = null) => PieceWriter.Generate(Script, Plans, NewInfo(null), trace, Diagnostics);

    /// <summary>The same as one file that spells out the script's numbers, texts and names.</summary>
    public ReadableScript GenerateReadable() => ReadableWriter.Generate(Script, Plans, NewInfo(checker.Obligations.LateUses), Diagnostics);

    internal static Compilation Of(
        Checker checker, Planner plans, SourceFile file, bool isInteractive = false, Module? earlier = null, List<Diagnostic>? problems = null)
    {
        var result = checker.Check(file, isInteractive, earlier);
        List<Diagnostic> found = [.. problems ?? [], .. result.Diagnostics, .. plans.Prove(result.Obligations)];
        return new Compilation(checker, result, plans, PartErrors.NameParts(found, result.Parts));
    }

    private InfoBuilder NewInfo(IReadOnlySet<MemberSymbol>? lateUses) => HasErrors ? throw new InvalidOperationException("The script has errors.") : new(lateUses);

    private Symbol? Completed(IEnumerable<Symbol> candidates) =>
        candidates.FirstOrDefault() is { } symbol && checker.Complete(symbol, symbol.Span) ? symbol : null;
}
