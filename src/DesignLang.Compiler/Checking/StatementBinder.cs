using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

/// <summary>Checks one top-level statement.</summary>
internal sealed partial class StatementBinder(Checker checker, Module module, StatementSyntax statement)
{
    private readonly ExpressionBinder binder = new(checker, new Scope(module, null) { Statement = statement.Span });

    /// <summary>Null for a statement that does nothing when the script runs.</summary>
    public Statement? Bind(Symbol? defined)
    {
        switch (statement)
        {
            case SectionSyntax section:
                return new SectionStatement(section.Title, section.Span);
            case NoteSyntax note:
                return new NoteStatement(note.Text, note.Span) { IsMarkdown = note.IsMarkdown };
            case ValueSyntax value:
                return BindValue((ValueSymbol)defined!, value);
            case ConditionSyntax { Kind: ConditionKind.Check } check:
                return BindCheck(check);
            case ShowSyntax show:
                return BindShow(show);
            case ExpectSyntax expect:
                return BindExpect(expect);
            case PlotSyntax plot:
                return new PlotBinder(checker, binder, plot).Bind();
            case DrawSyntax draw:
                return binder.BindDraw(draw);
            case DocumentSyntax document:
                return new DocumentBinder(checker, module, binder).Bind(document);
            case FigureSyntax figure:
                return new DocumentBinder(checker, module, binder).Bind(figure);
            case UnitsSyntax units:
                SetSystem(units.System);
                return null;
            case BareExpressionSyntax bare when !binder.Bind(bare.Value).Type.IsError:
                checker.Diagnostics.Add(NameErrors.Unnamed(bare.Span, bare.Value is ChainSyntax { Links: [{ Operator: >= Operator.Equal }, ..] }));
                return null;
            case BareExpressionSyntax or BrokenSyntax or UseSyntax:
            case FunctionSyntax or ElementSyntax or ChoiceSyntax or InlineTableSyntax or TableFileSyntax or UnitDefinitionSyntax:
                return null;
            default:
                throw new InvalidOperationException($"No binder for {statement.GetType().Name}.");
        }
    }

    private static bool IsPercentage(Expr expr) => ScatterSlips.IsPercent(Display.ThroughNames(expr));

    private void SetSystem(Identifier name)
    {
        UnitSystem? system = name.Text switch { "SI" => UnitSystem.SI, "US" => UnitSystem.US, _ => null };
        if (system is null || (module.System ?? system) != system)
        {
            checker.Diagnostics.Add(NameErrors.BadSystem(name.Span, system is not null));
        }

        module.System ??= system;
    }

    private ValueStatement BindValue(ValueSymbol symbol, ValueSyntax syntax)
    {
        binder.BindValue(symbol, syntax);
        checker.DefinitionOf(symbol).IsChecked = true;
        symbol.Tolerance = syntax.Tolerance is { } tolerance ? BindTolerance(symbol, tolerance) : null;
        symbol.Distribution = syntax.Distribution is { } distribution ? After.BindDistribution(symbol, distribution) : null;
        checker.Diagnostics.AddRange(new[] { ScatterSlips.InTolerance(symbol) ?? ScatterSlips.InShares(symbol), ScatterSlips.InDistribution(symbol) }.OfType<Diagnostic>());
        return new ValueStatement(symbol, false, syntax.Span);
    }

    private Deviations? BindTolerance(ValueSymbol input, ToleranceSyntax syntax)
    {
        if (input.Type is not QuantityType type)
        {
            binder.RequireQuantity(input.Value!, "a tolerance");
            return null;
        }

        var upper = Deviation(syntax.Upper);
        return new Deviations(syntax.Lower is null ? new Negation(upper, upper.Type, upper.Span) : Deviation(syntax.Lower), upper);

        Expr Deviation(ExpressionSyntax written)
        {
            var amount = binder.Bind(written);

            // `95 % +- 1 %` means percentage points, and a percentage of a point on a temperature scale means nothing.
            if (!IsPercentage(amount) || type.IsPoint || ScatterSlips.IsPercent(input.ShownIn))
            {
                return binder.Coerce(amount, Temperatures.DifferenceOf(type), "the tolerance");
            }

            var size = new BuiltinCall(Builtins.Named("abs"), [new ValueRef(input, amount.Span)], type, amount.Span);
            return new Product([new Operand(amount), new Operand(size)], type, amount.Span);
        }
    }

    private CheckStatement BindExpect(ExpectSyntax syntax)
    {
        var condition = binder.Bind(syntax.Condition, MdlType.Bool, "an `expect`");
        var amount = syntax.Within is null ? null : binder.Bind(syntax.Within);
        Allowance? within = null;
        if (amount is not null && condition is Comparison { Operators: [Operator.Equal], Operands: [{ Type: QuantityType left }, { Type: QuantityType right }] })
        {
            within = IsPercentage(amount)
                ? new Allowance(amount, true)
                : new Allowance(binder.Coerce(amount, Temperatures.DifferenceOf(left.IsZero ? right : left), "`within`"), false);
        }
        else if (amount is not null && !condition.Type.IsError)
        {
            checker.Diagnostics.Add(TypeErrors.WrongForm(amount.Span, "`within` needs two quantities and one `==`", "write `expect x == 12 mm within 1 %`"));
        }

        return new CheckStatement(true, condition, within, syntax.Remarks, syntax.Span) { Captions = binder.BindCaptions(syntax) };
    }
}
