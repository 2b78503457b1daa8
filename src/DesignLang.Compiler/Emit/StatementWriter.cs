using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Emit;

/// <summary>Writes what one statement does. A part is not one: its statements follow it in the script's list.</summary>
internal sealed class StatementWriter(ProgramWriter program, NameScope names, CodeWriter code)
{
    private readonly ExpressionWriter expressions = new(program, names);

    /// <summary>The entries of one file, from the first up to the end, without those inside its parts.</summary>
    public static IEnumerable<int> OwnEntries(IReadOnlyList<Statement> statements, int first, int end)
    {
        for (var entry = first; entry < end; entry += 1 + ((statements[entry] as PartStatement)?.Symbol.Length ?? 0))
        {
            yield return entry;
        }
    }

    public void Write(Statement statement)
    {
        switch (statement)
        {
            case UsedCheckStatement used:
                code.Block("RunUsedCheck(() =>", () => Write(used.Check));
                code.Line(");");
                break;
            case ValueStatement value:
                WriteValue(value);
                break;
            case CheckStatement check:
                WriteCheck(check);
                break;
            case CaptionStatement captions:
                WriteCaptions(captions.Captions);
                break;
            case ShowStatement show:
                code.Line($"ShowTable([{string.Join(", ", show.Lists.Select(expressions.Write))}]);");
                break;
            case PlotStatement plot:
                WritePlot(plot);
                break;
            case DrawStatement draw when program.Trace is not null:
                code.Line($"{TraceWriter.Class}.Drawing(() => {expressions.Write(draw.Drawing)});");
                break;
            case DocumentStatement document:
                code.Line($"TitleBlock({string.Join(", ", document.Fields.Values.Select(expressions.Write))});");
                break;
            case DrawStatement or FigureStatement or SectionStatement or NoteStatement:
                break;
            default:
                throw new InvalidOperationException($"No C# for {statement.GetType().Name}.");
        }
    }

    /// <summary>What the braces of a part give one of its inputs.</summary>
    public void WriteGiven(ValueSymbol input) => code.Line($"Values[{program.SlotOf(input, names)}] = {expressions.Write(input.Value!)};");

    private void WritePlot(PlotStatement plot)
    {
        var curves = plot.Series.Where(series => series.Lists is null)
            .SelectMany(series => new[] { series.X, series.Y })
            .Select(coordinate => expressions.Lambda(plot.Variable, coordinate));
        var lists = $"[{string.Join(", ", plot.Lists.Select(expressions.Write))}]";
        code.Line($"Plot({string.Join(", ", [lists, expressions.Write(plot.From), expressions.Write(plot.To), .. curves])});");
    }

    private void WriteValue(ValueStatement statement)
    {
        var value = statement.Symbol;
        var slot = program.SlotOf(value, names);
        var isInput = value.IsInput && !statement.IsImported;
        var written = isInput ? value.Default ?? value.Value! : value.Value!;
        code.Line($"{(isInput ? $"if (!TakeSetting((int){slot})) " : "")}Values[{slot}] = {expressions.Write(written)};");
        if (isInput && (value.Type is ListType list ? list.Item : value.Type) is RowType row)
        {
            // `--set` finds the row by its key.
            program.Info.Table(row.Table);
        }

        if (isInput && statement.Tolerance is var (lower, upper))
        {
            code.Line($"Tolerate({slot}, {expressions.Write(lower)}, {expressions.Write(upper)});");
        }

        if (isInput && value.Distribution is { } distribution)
        {
            var follows = distribution.Arguments.Any(argument => program.Dependencies.Reads(argument, read => read == value));
            code.Line($"Distribute({slot}, {expressions.Write(distribution)}, follows: {(follows ? "true" : "false")});");
        }
    }

    private void WriteCaptions(IEnumerable<FilledText> captions)
    {
        foreach (var caption in captions)
        {
            code.Line($"Caption({program.Text(caption.Span.Text)}, {expressions.Write(caption)});");
        }
    }

    private void WriteCheck(CheckStatement check)
    {
        if (check.Clauses.Count == 0)
        {
            WriteCaptions(check.Captions);
            code.Line($"Verdict({Condition(check)});");
            return;
        }

        var each = names.Fresh("each");
        code.Block($"ItemChecks.Run({each} =>", () => WriteLoop(check, each, 0), ");");
    }

    private void WriteLoop(CheckStatement check, string each, int depth)
    {
        if (depth == check.Clauses.Count)
        {
            WriteCaptions(check.Captions);
            code.Line($"{each}.Verdict(() => {Condition(check)});");
            return;
        }

        var (variable, source, filter) = check.Clauses[depth];
        var loop = check.Clauses[depth].CountsPlaces
            ? $"ForPlaces({expressions.Write(source)}"
            : $"For<{CSharp.Type(variable.Type)}>({expressions.Write(source)}, {expressions.Lambda(variable, filter)}";
        code.Block($"{each}.{loop}, {expressions.Local(variable)} =>", () => WriteLoop(check, each, depth + 1), ");");
    }

    private string Condition(CheckStatement check)
    {
        if (check is not { Within: var (amount, isShare), Condition: Comparison { Operands: [var actual, var expected] } })
        {
            return expressions.Checked(check.Condition);
        }

        var arguments = $"{expressions.Operand(actual)}, {expressions.Operand(expected)}, {expressions.Write(amount)}";
        return isShare ? $"WithinShare({arguments}, {CSharp.Number(Display.ThroughNames(expected)?.ToSi(0) ?? 0)})" : $"Within({arguments})";
    }
}
