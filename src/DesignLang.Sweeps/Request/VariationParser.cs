using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Operations;
using DesignLang.Runtime.Units;
using DesignLang.Sweeps.Points;

namespace DesignLang.Sweeps.Request;

/// <summary>Reads a <c>--vary</c>: <c>NAME=FROM .. TO step STEP</c>, <c>NAME=[A, B]</c>, or a name alone for all its options or rows.</summary>
internal sealed class VariationParser(ScriptInfo info)
{
    public const double MostPoints = 1e15;

    private const string Forms = "write a range or a list, in quotes: `--vary \"d=1 mm .. 4 mm step 0.1 mm\"`, `--vary \"d=[1 mm, 2.5 mm]\"`";

    private readonly SettingParser settings = new(info);

    /// <summary>The input, shown in the unit in which its values were typed.</summary>
    public static ValueEntry TypedIn(ValueEntry input, Unit? unit) =>
        input.Shape is QuantityShape shape && unit is not null ? input with { Shape = shape with { ShownIn = unit } } : input;

    /// <summary>A number lacks its unit, and the advice is for <c>--set</c>.</summary>
    public static bool AdvisesSet(Diagnostic mistake) => mistake.Help?.Contains("`--set \"", StringComparison.Ordinal) == true;

    public Variation Parse(string text)
    {
        try
        {
            return Read(text);
        }
        catch (RefusalException refusal) when (refusal.Diagnostics is [var mistake] && AdvisesSet(mistake))
        {
            throw new RefusalException(mistake with { Help = "give each value its unit, the step too: `--vary \"d=1 mm .. 4 mm step 0.1 mm\"`" });
        }
    }

    private Variation Read(string text)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var input = parts[0].Length > 0 ? settings.FindInput(parts[0]) : throw SweepErrors.BadRange(text, "it names no input", Forms);
        if (parts is not [_, var values])
        {
            return Listed(text, input, Everything(input.Shape) ?? throw SweepErrors.BadRange(text, "it has no values", Forms), null);
        }

        if (input.Shape is QuantityShape shape && !values.StartsWith('[') && values.Split("..", 2, StringSplitOptions.TrimEntries) is [var from, var rest])
        {
            return Range(text, input, shape, from, rest.Split("step", 2, StringSplitOptions.TrimEntries));
        }

        var list = settings.Parse(input, new ListShape(input.Shape), values.StartsWith('[') ? values : $"[{values}]");
        return Listed(text, input, (Array)list.Value, list.Unit);
    }

    private static Listed Listed(string text, ValueEntry input, Array values, Unit? unit) =>
        values.Length > 0 ? new Listed([TypedIn(input, unit)], [values]) : throw SweepErrors.BadRange(text, "it has no values", Forms);

    private Array? Everything(ValueShape shape) => shape switch
    {
        BoolShape => new[] { false, true },
        ChoiceShape choice => choice.Options.ToArray(),
        RowShape { Table: >= 0 } row => info.Tables[row.Table].Rows,
        _ => null,
    };

    /// <param name="rest">The end, and the step if there is one.</param>
    private Steps Range(string text, ValueEntry input, QuantityShape shape, string start, string[] rest)
    {
        if (start.Length == 0 || rest.Contains(""))
        {
            throw SweepErrors.BadRange(text, "an end or the step is missing", Forms);
        }

        var (first, last) = (settings.Parse(input, shape, start), settings.Parse(input, shape, rest[0]));
        var (from, to) = ((double)first.Value, (double)last.Value);
        var isWhole = shape.Dimension == Dimension.None && double.IsInteger(from) && double.IsInteger(to);
        var difference = shape.Temperature == TemperatureKind.None ? shape : new QuantityShape(shape.Dimension, TemperatureKind.Difference, null);
        var step = rest is [_, var size] ? (double)settings.Parse(input, difference, size).Value
            : isWhole ? 1
            : throw SweepErrors.BadRange(text, "it needs a `step`, since its ends are not whole numbers", Forms);
        var steps = step != 0 ? Lists.StepsIn(from, to, step) : throw SweepErrors.BadRange(text, "its step is zero", "give the distance from one value to the next");
        return steps < 0 ? throw SweepErrors.BadRange(text, "its step leads away from its end", "swap the ends, or change the sign of the step")
            : steps < MostPoints ? new Steps(TypedIn(input, first.Unit ?? last.Unit), from, step, (long)steps + 1)
            : throw SweepErrors.TooManyPoints(steps);
    }
}
