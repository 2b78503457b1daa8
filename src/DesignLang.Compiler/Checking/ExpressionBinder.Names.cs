using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

/// <summary>Names of values and of types.</summary>
internal sealed partial class ExpressionBinder
{
    private const double StandardGravity = 9.80665;

    private static NumberLiteral? BuiltInConstant(Identifier name) => name.Text switch
    {
        "pi" => new NumberLiteral(Math.PI, null, name.Text, MdlType.Number, name.Span),
        "gravity" => new NumberLiteral(StandardGravity, null, name.Text, new QuantityType(new Dimension(Length: 1, Time: -2)), name.Span),
        _ => null,
    };

    private Expr BindName(Identifier name, MdlType? hint)
    {
        var variable = name.Halves is null ? FindVariable(name.Text) : null;
        if (hint is ChoiceType choice && choice.Choice.Options.Contains(name.Text) && TypeSoFar(variable) != hint)
        {
            return new TextLiteral(name.Text, hint, name.Span);
        }

        if (variable is null && !scope.Module.Names.ContainsKey(name.Text) && BuiltInConstant(name) is { } constant)
        {
            return constant;
        }

        var symbol = variable ?? Find(name, candidate => candidate is not ValueSymbol value || !IsRedefinedHere(value));
        if (symbol is not null)
        {
            checker.Refer(name.Span, symbol);
        }

        return symbol switch
        {
            LocalSymbol local => new LocalRef(local, name.Span),
            MemberSymbol member => BindOwnMember(member, name.Span),
            ValueSymbol value => BindValueName(value, name),
            PartSymbol part when !NoteRead(part, name.Span, null) => new ErrorExpr(name.Span),
            FileSymbol file => file.File is null ? new ErrorExpr(name.Span) : Error(PartErrors.NotAValue(name.Span, file), name.Span),
            TableSymbol table => checker.Complete(table, name.Span) ? new TableRef(table, name.Span) : new ErrorExpr(name.Span),
            BrokenSymbol => new ErrorExpr(name.Span),
            null when scope.Module.HasLostImport || hint?.IsError == true => new ErrorExpr(name.Span),
            null => Error(UnknownName(name, hint), name.Span),
            _ => Error(NameErrors.NotAValue(name.Span, symbol), name.Span),
        };
    }

    /// <summary>Where no type says which choice is meant, the only one that has this bare option.</summary>
    public ChoiceType? ChoiceOfOption(ExpressionSyntax syntax) => syntax switch
    {
        IfSyntax branch => ChoiceOfOption(branch.Then),
        NameSyntax { Name: var name } when FindVariable(name.Text) is null && BuiltInConstant(name) is null && !checker.Candidates(scope.Module, name.Text).Any()
            && checker.ChoicesWith(scope.Module, name.Text) is [var only] => new ChoiceType(only),
        _ => null,
    };

    private static MdlType? TypeSoFar(Symbol? variable) =>
        variable switch { LocalSymbol local => local.Type, MemberSymbol member => member.Type, ValueSymbol value => value.Type, _ => null };

    /// <summary>The local, member or already defined value of this name. It never opens the library.</summary>
    private Symbol? FindVariable(string name)
    {
        if ((scope.Locals.FirstOrDefault(local => local.Name == name) ?? (Symbol?)scope.Element?.MembersByName.GetValueOrDefault(name)) is { } inner)
        {
            return inner;
        }

        var nearest = scope.Module.Visible.Select(module => module.Names.GetValueOrDefault(name))
            .FirstOrDefault(symbol => symbol is not null && (symbol is not ValueSymbol value || !IsRedefinedHere(value)));
        return nearest is ValueSymbol { Value: not null } && !IsAmbiguous(nearest) ? nearest : null;
    }

    // In the REPL, `x = x + 1` reads the earlier x.
    private bool IsRedefinedHere(ValueSymbol value) =>
        value.Value is null && scope.Module.Earlier?.Visible.Any(module => module.Names.ContainsKey(value.Name)) == true;

    private bool IsAmbiguous(Symbol symbol) => Rival(symbol, scope.Module) is not null;

    /// <summary>Another used file that defines this name too, when neither of the two uses the other.</summary>
    private Module? Rival(Symbol symbol, Module user)
    {
        var home = checker.DefinitionOf(symbol).Module;
        return user.Imports.Contains(home)
            ? user.Imports.Find(other => other != home && other.Names.ContainsKey(symbol.Name) && !home.Imports.Contains(other))
            : null;
    }

    /// <summary>The nearest top-level symbol that suits the place, so that a value named <c>min</c> does not hide the function.</summary>
    private Symbol? Find(Identifier name, Func<Symbol, bool> suits)
    {
        if (name.Halves is var (owner, last))
        {
            return FindBehind(owner, last, suits);
        }

        var symbol = checker.Candidates(scope.Module, name.Text).FirstOrDefault(candidate => candidate is BrokenSymbol || suits(candidate));
        if (symbol is not null && Rival(symbol, scope.Module) is { } rival)
        {
            Error(NameErrors.InTwoFiles(name.Span.Location, name.Text, rival.File.Path, symbol.Span.File.Path), name.Span);
            return new BrokenSymbol(name);
        }

        return symbol;
    }

    private Expr BindOwnMember(MemberSymbol member, SourceSpan span)
    {
        checker.OpenElements.GetValueOrDefault(member.Owner)?.InferType(member, span);
        return Checked(new MemberAccess(new SelfRef(member.Owner, span), member, span));
    }

    private Expr BindValueName(ValueSymbol value, Identifier name)
    {
        var span = name.Span;
        if (name.Halves is var (owner, _))
        {
            return value.Value is null ? new ErrorExpr(span) : Checked(new ValueRef(value, span) { Prefix = owner.Text });
        }

        if (value.IsInLibrary)
        {
            return checker.Complete(value, span) ? Checked(new ValueRef(value, span)) : new ErrorExpr(span);
        }

        return NoteRead(value, span, null) && value.Value is not null ? Checked(new ValueRef(value, span)) : new ErrorExpr(span);
    }

    /// <summary>Completes a function or an element, whose use reads every value that it reads.</summary>
    public bool Use(Symbol symbol, SourceSpan span)
    {
        checker.Refer(span, symbol);
        return symbol is not BrokenSymbol && checker.Complete(symbol, span)
            && (checker.DefinitionOf(symbol).LastValueRead is not { } value || NoteRead(value, span, symbol));
    }

    /// <summary>A statement may read only the values above it. A definition remembers the last that it reads, for its users.</summary>
    private bool NoteRead(Symbol value, SourceSpan span, Symbol? through)
    {
        if (value.Span.File != scope.Module.File)
        {
            return true;
        }

        if (scope.Definition is { } definition)
        {
            definition.LastValueRead = value.Span.Start > (definition.LastValueRead?.Span.Start ?? -1) ? value : definition.LastValueRead;
        }
        else if (value.Span.Start >= scope.Statement!.Value.Start || value is ValueSymbol { Value: null })
        {
            Error(NameErrors.UsedBeforeDefinition(span, value, through, value.Span.Start < scope.Statement.Value.End), span);
            return false;
        }

        return true;
    }

    private Diagnostic UnknownName(Identifier name, MdlType? hint)
    {
        if (hint is ChoiceType wanted)
        {
            return NameErrors.UnknownOption(name, wanted.Choice);
        }

        var own = scope.Module.Visible.SelectMany(module => module.Names.Values).ToList();
        var owner = name.Text.Length > 1 ? checker.ChoicesWith(scope.Module, name.Text).FirstOrDefault() : null;
        var variables = scope.Locals.Concat<Symbol>(scope.Element?.Members ?? []).Concat(own).Select(symbol => symbol.Name).Concat(["pi", "gravity"]);
        var near = Spelling.Suggest(name.Text, variables) ?? (name.Text.Length > 3 ? Spelling.Suggest(name.Text, checker.Library.PublicNames) : null);
        var help = scope.Siblings.Contains(name.Text) ? $"the items in braces do not see each other: define `{name.Text}` above the instance"
            : owner is not null ? $"write `{owner.Name}.{name.Text}`"
            : hint is RowType or SimpleType { Spelling: "Text" } && near is null ? $"a key or a text needs quotes: `\"{name.Text}\"`"
            : Builtins.Find(name.Text) is not null ? $"`{name.Text}` is a function: write `{name.Text}(...)`"
            : UnitCatalog.Find(name.Text) is not null && (near is null || name.Text.Length > 1) ? $"a unit needs a number before it: `1 {name.Text}`"
            : null;
        return NameErrors.Unknown(name, "name", help is null ? near : null, help);
    }

    private MdlType BindTypeName(Identifier name, out Unit? shownIn)
    {
        shownIn = null;
        if (!scope.Module.Visible.Any(module => module.Names.GetValueOrDefault(name.Text) is ChoiceSymbol or TableSymbol or ElementSymbol))
        {
            if (DimensionNames.TryFind(name.Text, out var dimension, out var kind, out shownIn))
            {
                return new QuantityType(dimension, kind);
            }

            if (name.Text switch { "Bool" => MdlType.Bool, "Text" => MdlType.Text, "LimitOfSize" => MdlType.LimitOfSize, _ => null } is { } type)
            {
                return type;
            }
        }

        var symbol = Find(name, candidate => candidate is ChoiceSymbol or TableSymbol or ElementSymbol);
        if (symbol is null && !scope.Module.HasLostImport)
        {
            var types = DimensionNames.All.Concat(["Bool", "Text"]).Concat(scope.Module.Names.Keys).Concat(checker.Library.PublicNames);
            var near = UnitCatalog.Find(name.Text) is null ? Spelling.Suggest(name.Text, types) : $"[{name.Text}]";
            Error(NameErrors.Unknown(name, "type", near, near is null ? "a type is a dimension such as `Length`, a unit such as `[N/mm]`, a choice, a table or an element" : null), name.Span);
        }

        return symbol is null || !Use(symbol, name.Span) ? MdlType.Error : symbol switch
        {
            ChoiceSymbol choice => new ChoiceType(choice),
            TableSymbol table => new RowType(table),
            _ => new InstanceType((ElementSymbol)symbol),
        };
    }
}
