using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Emit;

/// <summary>Writes a plan as the body of a method that takes an instance with its givens, and returns it solved, or null after an error.</summary>
internal sealed class PlanWriter(ProgramWriter program, Plan plan, NameScope names, CodeWriter code)
{
    private const string Self = NameScope.Self;

    private readonly ExpressionWriter expressions = new(program, names);

    // Going forwards raises no error, so ranges can wait for the next step that may, and equal ones share a test. Roslyn's time goes by the line.
    private readonly List<Variable> untested = [];

    private readonly Dictionary<FlatGuard, string> checks = new(ReferenceEqualityComparer.Instance);

    public void WriteBody()
    {
        ListChecks();
        OrGiveUp($"Start({Self})");
        foreach (var part in plan.Flat.Frames.Skip(1))
        {
            code.Line($"var {expressions.Frame(part)} = Nest({expressions.Frame(part.Parent!)}, {program.SlotOf(part.Member!, names)}, {program.Index(program.Info.Frame(plan, part, null))});");
        }

        foreach (var variable in plan.Flat.Variables.Where(variable => variable is { IsGiven: true, Frame.Parent: not null }))
        {
            code.Line($"{expressions.Slot(variable)} = {(variable.IsQuantity ? "(double)" : "")}{Self}[{CSharp.Text(variable.Name)}];");
        }

        foreach (var step in plan.Steps)
        {
            if (step is not ComputeStep && !(step is RangeStep range && SharesTest(range.Variable)))
            {
                WriteRanges();
            }

            Write(step, isInner: false);
        }

        WriteRanges();
        plan.Flat.Frames.ForEach(frame => WriteCaptions(frame, wording => !plan.Flat.Guards.Exists(guard => Describes(wording, guard))));
        code.Line($"return {Self};");
    }

    private static bool Describes(string wording, FlatGuard guard) => wording == guard.Source.Remarks.Description;

    private void ListChecks()
    {
        foreach (var check in plan.Flat.Guards.Where(guard => guard.Source.Kind == ConditionKind.Check))
        {
            var missing = check.Reads.Needed.FirstOrDefault(read => !plan.Determined[read.Index]);
            var reason = missing is null ? "" : ", " + program.Text($"`{missing.Name}` does not follow from the givens");
            code.Line($"ListCheck({Self}, {checks[check] = program.Index(program.Info.Guard(check))}{reason});");
        }
    }

    private void WriteCaptions(PlanFrame frame, Func<string, bool> isWanted)
    {
        foreach (var caption in frame.Configuration.Element.Lineage.SelectMany(element => element.Captions))
        {
            if (isWanted(caption.Span.Text))
            {
                var text = expressions.Fill((FilledText)plan.Flat.Lower(caption, frame), "HoleOrGap");
                code.Line($"Caption({expressions.Frame(frame)}, {program.Text(caption.Span.Text)}, {text});");
            }
        }
    }

    private bool SharesTest(Variable variable) => untested.Count == 0 || (untested[0].Frame == variable.Frame && Bounds(untested[0]) == Bounds(variable));

    private void WriteRanges()
    {
        if (untested is [var first, ..])
        {
            OrGiveUp($"InRange({expressions.Frame(first.Frame)}, {Bounds(first)}, {string.Join(", ", untested.Select(variable => program.SlotOf(variable.Member, names)))})");
            untested.Clear();
        }
    }

    private void OrGiveUp(string condition) => code.Line($"if (!{condition}) return null;");

    /// <param name="isInner">Inside a search, where a step that fails only spoils one sample.</param>
    private void Write(Step step, bool isInner)
    {
        switch (step)
        {
            case ComputeStep compute:
                code.Line($"{expressions.Slot(compute.Variable)} = {expressions.Write(compute.Value)};");
                break;
            case RearrangeStep rearrange:
                code.Comment($"{rearrange.Variable.Name} from {rearrange.Equation.Source.Span.Excerpt()}");
                WriteRearranged(rearrange, isInner);
                break;
            case LinearStep linear:
                WriteLinear(linear, isInner);
                break;
            case SearchStep search:
                code.Comment($"{search.Variable.Name}, searched for so that {search.Equation.Source.Span.Excerpt()}");
                WriteSolver("Search", search, search.Inner, []);
                break;
            case SystemStep system:
                WriteSystem(system);
                break;
            case RangeStep range:
                untested.Add(range.Variable);
                break;
            case GuardStep { Guard: var guard }:
                WriteGuard(guard);
                break;
            default:
                throw new InvalidOperationException($"No C# for {step.GetType().Name}.");
        }
    }

    private void WriteGuard(FlatGuard guard)
    {
        if (guard is { Source.Kind: not ConditionKind.Check, Condition: BoolLiteral { Value: true } })
        {
            return;
        }

        WriteCaptions(guard.Frame, wording => Describes(wording, guard));
        if (checks.TryGetValue(guard, out var check))
        {
            OrGiveUp($"Check({expressions.Frame(guard.Frame)}, {check}, () => {expressions.Checked(guard.Condition)})");
            return;
        }

        var arguments = $"{expressions.Frame(guard.Frame)}, {program.Index(program.Info.Guard(guard))}, Mark(), {expressions.Write(guard.Condition)}";
        if (Caveats.Listeners(plan.Flat, guard) is not { } listeners)
        {
            OrGiveUp($"{guard.Source.Kind}({arguments})");
            return;
        }

        var members = listeners.Select(read => $"({expressions.Frame(read.Frame)}, (int){program.SlotOf(read.Member, names)})");
        code.Line($"PreferFor({arguments}, {string.Join(", ", members)});");
    }

    private void WriteRearranged(RearrangeStep step, bool isInner)
    {
        if (isInner && step.Candidates is [var only])
        {
            code.Line($"{expressions.Slot(step.Variable)} = {expressions.Write(only)};");
            return;
        }

        var candidates = step.Candidates.Select(candidate => $"Candidate({expressions.Write(candidate)})").ToList();
        if (isInner)
        {
            code.Line($"{expressions.Slot(step.Variable)} = Pick({Bounds(step.Variable)}, {string.Join(", ", candidates)});");
        }
        else
        {
            WriteSolver("PutBack", step, [], candidates);
        }
    }

    private void WriteSolver(string method, RootStep root, IReadOnlyList<Step> inner, List<string> candidates)
    {
        var (equation, unknown) = root;
        var guess = names.Fresh("guess");
        string[] rest = [WriteFilter(root), .. candidates];
        code.Block($"if (!{method}({Self}, {Describe(unknown.Name, unknown, equation)}, {Bounds(unknown)}, {guess} =>", () =>
        {
            code.Line($"{expressions.Slot(unknown)} = {guess};");
            foreach (var step in inner)
            {
                Write(step, isInner: true);
            }

            code.Line($"return {SidesOf(equation)};");
        }, $", {string.Join(", ", rest)})) return null;");
    }

    private void WriteSystem(SystemStep system)
    {
        code.Comment($"{Spelling.Join(system.Guesses.Select(unknown => unknown.Name))}, searched for together");
        var (guesses, filter) = (names.Fresh("guesses"), WriteFilter(system));
        var described = string.Join(", ", system.Guesses.Zip(system.Residuals, (unknown, equation) => Describe(unknown.Name, unknown, equation)));
        code.Block($"if (!SystemSolver.Search({Self}, [{described}], [{string.Join(", ", system.Guesses.Select(Bounds))}], {guesses} =>", () =>
        {
            foreach (var (index, unknown) in system.Guesses.Index())
            {
                code.Line($"{expressions.Slot(unknown)} = {guesses}[{index}];");
            }

            foreach (var step in system.Inner)
            {
                Write(step, isInner: true);
            }

            code.Line($"return [{string.Join(", ", system.Residuals.Select(SidesOf))}];");
        }, $", {filter})) return null;");
    }

    private string SidesOf(FlatEquation equation) => $"new Sides({expressions.Write(equation.Left)}, {expressions.Write(equation.Right)})";

    /// <summary>Writes the local function that tells whether a root is valid, and returns its name.</summary>
    private string WriteFilter(ChoosingStep root)
    {
        if (root.Filters.Count + root.Ahead.Count == 0)
        {
            return "null";
        }

        var name = names.Fresh("IsValid");
        code.Block($"bool {name}()", () =>
        {
            foreach (var step in root.Filters.Concat(root.Ahead))
            {
                if (step is RangeStep or GuardStep)
                {
                    code.Line($"if (!{(step is RangeStep range ? $"Fits({RangeArguments(range.Variable)})" : $"Holds({expressions.Write(((GuardStep)step).Guard.Condition)})")}) return false;");
                }
                else
                {
                    Write(step, isInner: true);
                }
            }

            code.Line("return true;");
        });
        return name;
    }

    private void WriteLinear(LinearStep step, bool isInner)
    {
        const int MostNames = 8;
        var system = names.Fresh("system");
        var unknowns = Spelling.Join(step.Unknowns.Take(MostNames).Select(unknown => $"`{unknown.Name}`").Concat(step.Unknowns.Count > MostNames ? ["more"] : []));
        code.Comment($"{unknowns}, by elimination");
        code.Line($"var {system} = new LinearSystem({step.Unknowns.Count});");
        foreach (var term in step.Terms)
        {
            code.Line($"{system}.Add({term.Row}, {term.Column}, {expressions.Write(term.Value)});");
        }

        var solve = $"{system}.Solve({Self}, {Describe(unknowns, step.Unknowns[0], step.Equations[0])})";
        code.Line(isInner ? solve + ";" : $"if (!{solve}) return null;");
        for (var i = 0; i < step.Unknowns.Count; i++)
        {
            code.Line($"{expressions.Slot(step.Unknowns[i])} = {system}[{i}];");
        }
    }

    private string Describe(string name, Variable unknown, FlatEquation equation) => program.Index(program.Info.Unknown(
        name, InfoBuilder.QuantityOf(unknown.Member.Type, unknown.Member.ShownIn), equation.Left, equation.Source.Right, equation.Source.Span));

    private string RangeArguments(Variable variable) => $"{expressions.Frame(variable.Frame)}, {program.SlotOf(variable.Member, names)}, {Bounds(variable)}";

    private string Bounds(Variable variable) => variable.Bounds switch
    {
        null => "Bounds.Anything",
        { Lower: NumberLiteral { Value: 0 }, Upper: null } bounds => bounds.IncludesLower ? "Bounds.NotNegative" : "Bounds.Positive",
        var bounds => $"new Bounds({End(bounds.Lower, bounds.IncludesLower, double.NegativeInfinity)}, {End(bounds.Upper, bounds.IncludesUpper, double.PositiveInfinity)})",
    };

    private string End(Expr? end, bool isIncluded, double open) =>
        (end is null ? CSharp.Number(open) : Constants.OfScript.Fold(end) is null ? $"EndOr({expressions.Write(end)}, {CSharp.Number(open)})" : expressions.Write(end))
        + (isIncluded ? ", true" : ", false");
}
