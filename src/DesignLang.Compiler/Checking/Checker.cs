using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

internal sealed record CheckedScript(
    BoundScript Script, Module Module, Obligations Obligations, IReadOnlyList<Diagnostic> Diagnostics, List<PartSymbol> Parts);

/// <summary>Checks a script with the files that it uses and the part of the library that it touches. This part finds files and names.</summary>
/// <param name="kept">The library as an earlier check has left it.</param>
internal sealed partial class Checker(SourceLoader loader, CheckedLibrary? kept = null)
{
    private const string LastResult = "ans";

    private readonly CheckedLibrary library = kept ?? new(loader);
    private readonly Dictionary<Symbol, Definition> definitions = [];
    private readonly Configurations configurations = new();
    private int slotCount;

    public SourceLoader Loader => loader;

    public LibraryIndex Library => library.Index;

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>It has met a <c>lowest</c>, a <c>highest</c> or a <c>chance</c>.</summary>
    public bool HasStudies { get; set; }

    public List<Reference> References { get; } = [];

    public Obligations Obligations { get; } = new();

    public SearchResults SearchResults { get; } = new();

    public SystemGuess SystemGuess { get; private set; } = new();

    /// <summary>Checks a script, or with <paramref name="isInteractive"/> one submission of the REPL after an earlier one.</summary>
    public CheckedScript Check(SourceFile file, bool isInteractive = false, Module? earlier = null)
    {
        Diagnostics.Clear();
        References.Clear();
        Obligations.Instances.Clear();
        Obligations.Uses.Clear();
        ForgetFiles();
        foreach (var definition in definitions.Values)
        {
            // A body that was checked for a refused submission has lost its obligations.
            definition.Bodies.Clear();
        }

        var module = CheckFile(new Module(file, earlier), isInteractive);
        var script = new BoundScript(
            file,
            module.System ?? UnitSystem.SI,
            slotCount,
            WithOtherFiles(module),
            [.. module.Names.Values.Concat(module.Units.Values).OrderBy(symbol => symbol.Span.Start)],
            [.. module.Visible.SelectMany(visible => visible.Units.Values).DistinctBy(unit => unit.Name).Select(unit => unit.Unit).OfType<Unit>()],
            [.. References]);
        if (HasStudies && !Diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            Diagnostics.AddRange(StudyChecker.Check(script.Statements));
        }

        return new CheckedScript(script, module, Obligations, [.. Library.Problems, .. Diagnostics], [.. Parts]);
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

    public Definition DefinitionOf(Symbol symbol) => DefinitionsWith(symbol)[symbol];

    public Configurations ConfigurationsOf(ElementSymbol element) => element.IsInLibrary ? library.Configurations : configurations;

    public void Define(Symbol symbol, StatementSyntax syntax, Module module)
    {
        DefinitionsWith(symbol)[symbol] = new Definition(symbol, syntax, module);
        Refer(symbol.Span, symbol);
    }

    public void Refer(SourceSpan span, Symbol symbol)
    {
        if (!span.File.IsLibrary)
        {
            // Of `left.d` only the last name is the symbol's.
            var text = span.File.Text.AsSpan(span.Start, span.Length);
            var length = text.Contains('.') && text.EndsWith(symbol.Name, StringComparison.Ordinal) ? symbol.Name.Length : span.Length;
            References.Add(new Reference(span with { Start = span.End - length, Length = length }, symbol));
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
        PartSyntax part => new PartSymbol(part),
        UseSyntax { Alias: { } alias } => new AliasSymbol(alias),
        BrokenSyntax { Name: { } name } => new BrokenSymbol(name),
        _ => null,
    };

    private static StatementSyntax AsLastResult(StatementSyntax statement) => statement is BareExpressionSyntax bare
        ? new ValueSyntax(false, new Identifier(LastResult, bare.Span), null, bare.Value, null, Remarks.None, bare.Span)
        : statement;

    private Dictionary<Symbol, Definition> DefinitionsWith(Symbol symbol) => symbol.IsInLibrary ? library.Definitions : definitions;

    private Module CheckFile(Module module, bool isInteractive)
    {
        var tree = loader.Parse(module.File);
        Diagnostics.AddRange(tree.Diagnostics);
        var statements = isInteractive ? [.. tree.Statements.Select(AsLastResult)] : tree.Statements;
        openFiles.Add(module.File.Path);
        foreach (var use in statements.OfType<UseSyntax>().Where(use => use.Alias is null))
        {
            Import(module, use);
        }

        var symbols = Declare(module, statements);
        foreach (var alias in symbols.OfType<AliasSymbol>())
        {
            ImportBehind(module, (UseSyntax)DefinitionOf(alias).Syntax, alias);
        }

        var outerGuess = SystemGuess;
        SystemGuess = new SystemGuess();
        for (var i = 0; i < statements.Count; i++)
        {
            AddStatement(module, statements[i], symbols[i]);
        }

        // Definitions come last, when every value that they may read has its type.
        foreach (var symbol in symbols.OfType<Symbol>().Where(symbol => symbol is not (ValueSymbol or BrokenSymbol)))
        {
            Complete(symbol, symbol.Span);
        }

        var own = module.Statements.Where(statement => statement.Part == module.Part);
        Diagnostics.AddRange(module.File.IsLibrary ? [] : TurnSlips.In(own, symbols.OfType<Symbol>()));
        if (!module.File.IsLibrary && !Diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            Diagnostics.AddRange(new IdleVariables(module).In(own, symbols.OfType<Symbol>()));
        }

        module.System ??= module.Earlier?.System ?? SystemGuess.System ?? module.FirstPartsSystem;
        SystemGuess = outerGuess;
        openFiles.RemoveAt(openFiles.Count - 1);
        return module;
    }

    private void AddStatement(Module module, StatementSyntax syntax, Symbol? defined)
    {
        var binder = new StatementBinder(this, module, syntax);
        if (defined is PartSymbol part)
        {
            module.Statements.AddRange(new PartBinder(this, module, (PartSyntax)syntax).Bind(part));
        }
        else
        {
            Add(binder.Bind(defined));
        }

        Add(binder.BindCaptions());

        void Add(Statement? statement)
        {
            if (statement is not null)
            {
                module.Statements.Add(module.Part is null ? statement : statement with { Part = module.Part });
            }
        }
    }

    private List<Symbol?> Declare(Module module, IReadOnlyList<StatementSyntax> statements)
    {
        List<Symbol?> symbols = [];
        foreach (var statement in statements)
        {
            var symbol = SymbolFor(statement);
            var shared = symbol is null ? null : SharedWithModel(module, symbol);
            symbol = shared ?? symbol;
            symbols.Add(symbol);
            if (symbol is null)
            {
                continue;
            }

            if (shared is null)
            {
                Define(symbol, statement, module);
            }

            if (symbol is ValueSymbol value && !module.File.IsLibrary)
            {
                (value.Slot, value.Owner) = (slotCount++, module.Part?.FullName);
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

    private Module LibraryModule(SourceFile file)
    {
        if (!library.Modules.TryGetValue(file, out var module))
        {
            var tree = loader.Parse(file);
            Diagnostics.AddRange(tree.Diagnostics);
            module = library.Modules[file] = new Module(file);
            Declare(module, tree.Statements);
        }

        return module;
    }
}
