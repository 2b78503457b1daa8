using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

internal sealed record CheckedScript(BoundScript Script, Module Module, Obligations Obligations, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Checks a script with the files that it uses and the part of the library that it touches. This part finds files and names.</summary>
internal sealed partial class Checker
{
    private const string LastResult = "ans";

    private readonly SourceLoader loader;
    private readonly Dictionary<Symbol, Definition> definitions = [];
    private readonly Dictionary<SourceFile, Module> libraryModules = [];
    private readonly Dictionary<string, Module> usedFiles = [];
    private readonly List<string> filesBeingUsed = [];
    private int slotCount;

    public Checker(SourceLoader loader)
    {
        this.loader = loader;
        Library = new LibraryIndex(loader, Diagnostics);
    }

    public LibraryIndex Library { get; }

    public List<Diagnostic> Diagnostics { get; } = [];

    public List<Reference> References { get; } = [];

    public Obligations Obligations { get; } = new();

    public Configurations Configurations { get; } = new();

    public SystemGuess SystemGuess { get; private set; } = new();

    /// <summary>Checks a script, or with <paramref name="isInteractive"/> one submission of the REPL after an earlier one.</summary>
    public CheckedScript Check(SourceFile file, bool isInteractive = false, Module? earlier = null)
    {
        Diagnostics.Clear();
        References.Clear();
        Obligations.Instances.Clear();
        Obligations.Uses.Clear();
        usedFiles.Clear();
        foreach (var definition in definitions.Values)
        {
            // A body that was checked for a refused submission has lost its obligations.
            definition.Bodies.Clear();
        }

        var module = CheckFile(new Module(file, earlier), isInteractive);
        var imported = module.Imports.SelectMany(import => import.Statements.OfType<ValueStatement>()).Select(value => value with { IsImported = true });
        var script = new BoundScript(
            file,
            module.System ?? UnitSystem.SI,
            slotCount,
            [.. imported, .. module.Statements],
            [.. module.Names.Values.Concat(module.Units.Values).OrderBy(symbol => symbol.Span.Start)],
            [.. module.Visible.SelectMany(visible => visible.Units.Values).DistinctBy(unit => unit.Name).Select(unit => unit.Unit).OfType<Unit>()],
            [.. References]);
        return new CheckedScript(script, module, Obligations, [.. Diagnostics]);
    }

    /// <summary>The symbols that a name may stand for, nearest first. The library is opened only if the caller gets that far.</summary>
    public IEnumerable<Symbol> Candidates(Module module, string name)
    {
        foreach (var visible in module.Visible)
        {
            if (visible.Names.TryGetValue(name, out var symbol))
            {
                yield return symbol;
            }
        }

        if (Library.FileOf(name, module.File.IsLibrary) is { } file && LibraryModule(file).Names.TryGetValue(name, out var found))
        {
            yield return found;
        }
    }

    /// <summary>The choices that have this option: the script's, or else the library's, which opens every file of it.</summary>
    public List<ChoiceSymbol> ChoicesWith(Module module, string option)
    {
        var own = With(module.Visible.SelectMany(visible => visible.Names.Values));
        return own.Count > 0 ? own : With(Library.PublicNames.SelectMany(name => Candidates(module, name)));

        List<ChoiceSymbol> With(IEnumerable<Symbol> symbols) => [.. symbols.OfType<ChoiceSymbol>().Where(choice => choice.Options.Contains(option))];
    }

    public Definition DefinitionOf(Symbol symbol) => definitions[symbol];

    public void Define(Symbol symbol, StatementSyntax syntax, Module module)
    {
        definitions[symbol] = new Definition(symbol, syntax, module);
        Refer(symbol.Span, symbol);
    }

    public void Refer(SourceSpan span, Symbol symbol)
    {
        if (!span.File.IsLibrary)
        {
            References.Add(new Reference(span, symbol));
        }
    }

    public ErrorExpr Report(Diagnostic diagnostic, SourceSpan span)
    {
        Diagnostics.Add(diagnostic);
        return new ErrorExpr(span);
    }

    private static Symbol? SymbolFor(StatementSyntax statement) => statement switch
    {
        ValueSyntax value => new ValueSymbol(value.Name, value.Remarks, value.IsInput),
        FunctionSyntax function => new FunctionSymbol(function, null),
        ElementSyntax element => new ElementSymbol(element),
        ChoiceSyntax choice => new ChoiceSymbol(choice),
        TableFileSyntax table => new TableSymbol(table.Name, table.Remarks),
        InlineTableSyntax table => new TableSymbol(table.Name, table.Remarks),
        UnitDefinitionSyntax unit => new UnitSymbol(unit),
        BrokenSyntax { Name: { } name } => new BrokenSymbol(name),
        _ => null,
    };

    private static StatementSyntax AsLastResult(StatementSyntax statement) => statement is BareExpressionSyntax bare
        ? new ValueSyntax(false, new Identifier(LastResult, bare.Span), null, bare.Value, null, Remarks.None, bare.Span)
        : statement;

    private Module CheckFile(Module module, bool isInteractive)
    {
        var tree = loader.Parse(module.File);
        Diagnostics.AddRange(tree.Diagnostics);
        var statements = isInteractive ? [.. tree.Statements.Select(AsLastResult)] : tree.Statements;
        filesBeingUsed.Add(SourceLoader.Beside(module.File, Path.GetFileName(module.File.Path)));
        foreach (var use in statements.OfType<UseSyntax>())
        {
            Import(module, use.Path);
        }

        filesBeingUsed.RemoveAt(filesBeingUsed.Count - 1);
        SystemGuess = new SystemGuess();
        var symbols = Declare(module, statements);
        for (var i = 0; i < statements.Count; i++)
        {
            if (new StatementBinder(this, module, statements[i]).Bind(symbols[i]) is { } statement)
            {
                module.Statements.Add(statement);
            }
        }

        // Definitions come last, when every value that they may read has its type.
        foreach (var symbol in symbols.OfType<Symbol>().Where(symbol => symbol is not (ValueSymbol or BrokenSymbol)))
        {
            Complete(symbol, symbol.Span);
        }

        module.System ??= module.Earlier?.System ?? SystemGuess.System;
        return module;
    }

    private List<Symbol?> Declare(Module module, IReadOnlyList<StatementSyntax> statements)
    {
        List<Symbol?> symbols = [];
        foreach (var statement in statements)
        {
            var symbol = SymbolFor(statement);
            symbols.Add(symbol);
            if (symbol is null)
            {
                continue;
            }

            Define(symbol, statement, module);
            if (symbol is ValueSymbol value && !module.File.IsLibrary)
            {
                value.Slot = slotCount++;
            }

            var first = symbol is UnitSymbol unit
                ? module.Units.TryAdd(unit.Name, unit) ? null : module.Units[unit.Name]
                : module.Names.TryAdd(symbol.Name, symbol) ? null : module.Names[symbol.Name];
            if (first is not (null or BrokenSymbol) && symbol is not BrokenSymbol)
            {
                Diagnostics.Add(NameErrors.DefinedTwice(symbol.Span, symbol.Name, first.Span));
            }
        }

        return symbols;
    }

    private void Import(Module module, TextSyntax name)
    {
        var path = SourceLoader.Beside(module.File, name.Value);
        if (filesBeingUsed.Contains(path) || filesBeingUsed.Count > Limits.Nesting)
        {
            Diagnostics.Add(FileErrors.CycleOfUse(name.Span, [.. filesBeingUsed.SkipWhile(file => file != path), path]));
        }
        else if (!usedFiles.ContainsKey(path) && loader.Read(path, isLibrary: false, isScript: true, name.Span.Location, Diagnostics) is { } file)
        {
            usedFiles[path] = CheckFile(new Module(file), isInteractive: false);
        }

        if (!usedFiles.TryGetValue(path, out var used))
        {
            module.HasLostImport = true;
            return;
        }

        module.HasLostImport |= used.HasLostImport;
        module.Imports.AddRange([.. used.Imports.Append(used).Except(module.Imports)]);
    }

    private Module LibraryModule(SourceFile file)
    {
        if (!libraryModules.TryGetValue(file, out var module))
        {
            var tree = loader.Parse(file);
            Diagnostics.AddRange(tree.Diagnostics);
            module = libraryModules[file] = new Module(file);
            Declare(module, tree.Statements);
        }

        return module;
    }
}
