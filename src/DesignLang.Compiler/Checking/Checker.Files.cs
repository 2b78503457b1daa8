using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Checking;

/// <summary>The other files of a script. A used file is checked once, and a part's file once for each part.</summary>
internal sealed partial class Checker
{
    private readonly Dictionary<string, Module> usedFiles = [];
    private readonly Dictionary<SourceFile, Module> firstParts = [];
    private readonly List<string> openFiles = [];
    private readonly List<Statement> usedValues = [], usedChecks = [];
    private SourceSpan? outermostUse;
    private int partCount, partStatements;

    /// <summary>Every part, each before those inside it.</summary>
    public List<PartSymbol> Parts { get; } = [];

    /// <summary>Checks a part's file. Null when that cannot be done, for a reason that has been reported.</summary>
    public Module? OpenPart(Module owner, PartSymbol part, TextSyntax name)
    {
        var path = loader.Beside(owner.File, name.Value);
        part.Parent = owner.Part;
        if (CycleThrough(path) is { } cycle)
        {
            Diagnostics.Add(PartErrors.Cycle(name.Span, cycle));
            return null;
        }

        if (partCount >= Limits.Parts || partStatements > Limits.Items)
        {
            Diagnostics.AddRange(Diagnostics.Exists(PartErrors.IsTooMany) ? [] : [PartErrors.TooMany(name.Span)]);
            return null;
        }

        if (loader.Read(path, isLibrary: false, isScript: true, name.Span.Location, Diagnostics) is not { } file)
        {
            return null;
        }

        Parts.Add(part);
        partCount++;
        partStatements += loader.Parse(file).Statements.Count;
        var module = CheckFile(new Module(file) { Part = part, Model = firstParts.GetValueOrDefault(file) }, false);
        firstParts.TryAdd(file, module);
        part.Length = module.Statements.Count;
        PutBehind(part, module);
        return module;
    }

    private void ForgetFiles()
    {
        usedFiles.Clear();
        firstParts.Clear();
        usedValues.Clear();
        usedChecks.Clear();
        Parts.Clear();
        (partCount, partStatements) = (0, 0);
    }

    private List<string>? CycleThrough(string path)
    {
        var identity = loader.IdentityOf(path);
        var cycle = openFiles.SkipWhile(file => loader.IdentityOf(file) != identity).ToList();
        return cycle.Count > 0 || openFiles.Count > Limits.Nesting ? [.. cycle, path] : null;
    }

    private void Import(Module module, UseSyntax use)
    {
        var used = Used(module, use.Path);
        module.HasLostImport |= used?.HasLostImport ?? true;
        module.Imports.AddRange(used is null ? [] : [.. used.Imports.Append(used).Except(module.Imports)]);
    }

    private void ImportBehind(Module module, UseSyntax use, AliasSymbol alias)
    {
        if (Used(module, use.Path) is not { } used)
        {
            return;
        }

        PutBehind(alias, used);
        var isOnlyName = openFiles.Count == 1 && !module.Imports.Contains(used);
        foreach (var value in used.Names.Values.OfType<ValueSymbol>().Where(_ => isOnlyName))
        {
            value.Owner ??= alias.Name;
        }
    }

    private Module? Used(Module module, TextSyntax name)
    {
        var path = loader.Beside(module.File, name.Value);
        if (CycleThrough(path) is { } cycle)
        {
            Diagnostics.Add(FileErrors.CycleOfUse(name.Span, cycle));
            return null;
        }

        if (!usedFiles.TryGetValue(loader.IdentityOf(path), out var used)
            && loader.Read(path, isLibrary: false, isScript: true, name.Span.Location, Diagnostics) is { } file)
        {
            var outer = outermostUse;
            var use = outermostUse ??= name.Span;
            var earlierParts = Parts.Count;
            used = usedFiles[loader.IdentityOf(path)] = CheckFile(new Module(file), isInteractive: false);
            outermostUse = outer;

            // Its parts are no parts of the machine: their values are brought in like its own.
            Parts.RemoveRange(earlierParts, Parts.Count - earlierParts);
            usedValues.AddRange(used.Statements.OfType<ValueStatement>().Select(value => value with { IsImported = true, Part = null }));
            usedChecks.AddRange(used.Statements.OfType<CheckStatement>().Select(check => new UsedCheckStatement(check, use)));
        }

        return used;
    }

    private void PutBehind(FileSymbol symbol, Module module)
    {
        (symbol.File, DefinitionOf(symbol).Behind) = (module.File, module);
        symbol.Names = [.. module.Visible.SelectMany(visible => visible.Names.Values).DistinctBy(each => each.Name)];
    }

    /// <summary>
    /// A definition that reads no value of its part is the same in every part of that file.
    /// So a table is read once, and the options, rows and instances of two such parts have one type.
    /// </summary>
    private Symbol? SharedWithModel(Module module, Symbol symbol)
    {
        var first = symbol is UnitSymbol
            ? module.Model?.Units.GetValueOrDefault(symbol.Name)
            : module.Model?.Names.GetValueOrDefault(symbol.Name);
        var isDefinition = first is ChoiceSymbol or TableSymbol or UnitSymbol or FunctionSymbol or ElementSymbol;
        return isDefinition && first!.Span == symbol.Span && DefinitionOf(first).LastValueRead is null ? first : null;
    }

    /// <summary>What runs, in order. The slots follow that order, so that those of a part lie together.</summary>
    private List<Statement> WithOtherFiles(Module script)
    {
        List<Statement> statements = [.. usedValues, .. usedChecks, .. script.Statements];
        if (Parts.Count > 0)
        {
            var values = statements.OfType<ValueStatement>().Select(statement => statement.Symbol).ToList();
            foreach (var (value, slot) in values.Zip([.. values.Select(value => value.Slot).Order()]))
            {
                value.Slot = slot;
            }
        }

        return statements;
    }
}
