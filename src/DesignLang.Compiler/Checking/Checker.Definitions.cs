using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Tables;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

/// <summary>Checks each definition when it is first used, which lets it be used above its place and finds recursion.</summary>
internal sealed partial class Checker
{
    /// <summary>False when the symbol cannot be used, for a reason that has been reported.</summary>
    public bool Complete(Symbol symbol, SourceSpan usedAt)
    {
        var definition = DefinitionOf(symbol);
        if (definition.IsBeingChecked)
        {
            Diagnostics.Add(NameErrors.Recursive(usedAt, symbol.Name));
            return false;
        }

        if (!definition.IsChecked)
        {
            var before = Diagnostics.Count;
            definition.IsBeingChecked = true;
            CheckDefinition(definition);
            definition.HasErrors = Diagnostics.Skip(before).Any(diagnostic => diagnostic.IsError);
            (definition.IsBeingChecked, definition.IsChecked) = (false, true);
        }

        return symbol is not (BrokenSymbol or TableSymbol { Table: null } or UnitSymbol { Unit: null });
    }

    /// <summary>The body of a function with untyped parameters, for these argument types. Null after an error.</summary>
    public Function? Specialize(FunctionSymbol symbol, IReadOnlyList<MdlType> types, SourceSpan call)
    {
        var definition = DefinitionOf(symbol);
        var key = string.Join(';', types.Select(type => type is QuantityType quantity ? $"{quantity.Name} {(int)quantity.Temperature}" : ""));
        if (definition.Bodies.TryGetValue(key, out var function))
        {
            return function;
        }

        // The body is sound by itself, so a mistake found now is the caller's.
        var before = Diagnostics.Count;
        definition.IsBeingChecked = true;
        function = BinderFor(definition).BindFunction(symbol, types);
        definition.IsBeingChecked = false;
        if (Diagnostics.Skip(before).FirstOrDefault(diagnostic => diagnostic.IsError) is not { } error)
        {
            return definition.Bodies[key] = function;
        }

        Diagnostics.RemoveRange(before, Diagnostics.Count - before);
        Diagnostics.Add(TypeErrors.InCall(call, symbol.Name, types, error));
        return null;
    }

    /// <summary>The <c>unit</c> definition of this name that a module sees.</summary>
    public static UnitSymbol? OwnUnitSymbol(Module module, string name) =>
        module.Visible.Select(visible => visible.Units.GetValueOrDefault(name)).FirstOrDefault(unit => unit is not null);

    public Unit? OwnUnit(Module module, string name, SourceSpan usedAt) =>
        OwnUnitSymbol(module, name) is { } symbol && Complete(symbol, usedAt) ? symbol.Unit : null;

    /// <summary>The binders of the elements being checked, which know the members that have no type yet.</summary>
    public Dictionary<ElementSymbol, ElementBinder> OpenElements { get; } = [];

    private ExpressionBinder BinderFor(Definition definition) =>
        new(this, new Scope(definition.Module, definition) { Element = (definition.Symbol as FunctionSymbol)?.Owner });

    private void CheckDefinition(Definition definition)
    {
        Func<string, Unit?> ownUnits = name => OwnUnit(definition.Module, name, definition.Symbol.Span);
        switch (definition.Symbol, definition.Syntax)
        {
            case (ElementSymbol element, _):
                OpenElements[element] = new ElementBinder(this, definition, element);
                OpenElements[element].Bind();
                OpenElements.Remove(element);
                break;
            case (FunctionSymbol function, _):
                function.Declared = BinderFor(definition).BindFunction(function, null);
                break;
            case (ValueSymbol value, ValueSyntax syntax):
                BinderFor(definition).BindValue(value, syntax);
                break;
            case (UnitSymbol unit, UnitDefinitionSyntax syntax):
                unit.Unit = new ExpressionBinder(this, new Scope(definition.Module, null) { Statement = syntax.Span }).BindUnitDefinition(syntax);
                break;
            case (TableSymbol table, InlineTableSyntax syntax):
                table.Table = TableReader.FromInline(syntax, ownUnits, Diagnostics);
                break;
            case (TableSymbol table, TableFileSyntax syntax):
                var path = loader.Beside(definition.Module.File, syntax.Path.Value);
                library.TableFiles.AddRange(table.IsInLibrary ? [path] : []);
                table.Table = loader.Tables.Read(path, syntax, ownUnits, Diagnostics);
                break;
            case (ChoiceSymbol, ChoiceSyntax syntax):
                Diagnostics.AddRange(syntax.Options.GroupBy(option => option.Text)
                    .SelectMany(same => same.Skip(1).Select(again => NameErrors.DefinedTwice(again.Span, again.Text, same.First().Span))));
                break;
        }
    }
}
