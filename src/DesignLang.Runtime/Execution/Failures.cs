using System.Globalization;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Units;

namespace DesignLang.Runtime.Execution;

/// <summary>What can go wrong while a script runs. Those of root finding are beside the solver.</summary>
internal static class Failures
{
    public static Failure DivisionByZero(Site site) => new("MDL0601", site, () => $"division by zero: `{site.Text}` is zero");

    public static Failure NegativeRoot(Site site) => new(
        "MDL0602", site, () => $"`{site.Text}` takes the root of a negative number");

    public static Failure Overflow(Site? site) => new(
        "MDL0603", site, () => $"overflow: {(site is null ? "a result" : $"`{site.Text}`")} is too large to hold");

    public static Failure OutsideDomain(Site site, double argument, string rule) => new(
        "MDL0604", site, () => $"`{site.Text}` has no value at {NumberText.Format(argument)}: {rule}");

    public static Failure Refused(Site site, string reason) => new("MDL0605", site, () => reason);

    public static Failure BadIndex(Site site, double index, int count) => new(
        "MDL0606", site, () => $"there is no item {NumberText.Format(index, 10)}: the list has {count}",
        () => "an index is a whole number, and the first item is 1");

    public static Failure BadList(Site site, string problem) => new("MDL0607", site, () => $"`{site.Text}` {problem}");

    public static Failure Extrapolation(Site site, Func<string> value, Func<string> range) => new(
        "MDL0608", site, () => $"{value()} is outside the table, which runs from {range()}", () => "`interpolate` never extrapolates");

    public static Failure NothingFits(Site site, int count, int refused, Failure? lastRefusal, Func<string?> nearest) => new(
        "MDL0609", site,
        () => count == 0 ? "nothing fits: the list is empty"
            : refused == 0 ? $"nothing fits: `{site.Text}` is false for all {count} candidates"
            : refused == count ? $"nothing fits: all {count} candidates are refused, the last with: {lastRefusal!.Message}"
            : $"nothing fits: `{site.Text}` is false for {count - refused} of {count} candidates, and the rest are refused, the last with: {lastRefusal!.Message}",
        nearest);

    public static Failure UnequalColumns(Site site, IEnumerable<int> lengths) => new(
        "MDL1013",
        site,
        () => $"the lists of a table must be equally long, but these have {Spelling.Join(lengths.Select(length => Grouped(length)))} items",
        () => "give each list a `show` of its own");

    public static Failure TextTooLong(Site site) => new(
        "MDL0903", site, () => $"this text would hold more than {Grouped(Limits.Items)} characters", kind: FailureKind.Fatal);

    public static Failure NotDetermined(FrameInfo frame, int slot, Site? site) => new(
        "MDL0610", site, () => $"`{frame.Members[slot].Name}` does not follow from what this {frame.Element} was given",
        () => frame.Members[slot].Needs?.Value);

    public static Failure LeftOut(string member, Failure cause, Site site) => new(
        "MDL0611", site,
        () => cause.Victim is null || cause.Victim == member
            ? $"`{member}` has no value: {cause.Message}"
            : $"`{member}` has no value, because `{cause.Victim}` has none: {cause.Message}",
        () => cause.Help, cause.Kind)
    { Cause = cause };

    public static Failure OutOfRange(Instance instance, int slot, double value, Func<string> range, UnitSystem system) => new(
        "MDL0612", instance.Site,
        () => $"{instance.Info.Element}: {Quote(instance.Info.Members[slot], value, system)} is out of range: it must be {range()}",
        () => instance.Info.Members[slot].Role == MemberRole.Given ? null : $"`{instance.NameOf(slot)}` follows from the givens, so one of them has to change",
        FailureKind.Instance)
    { Subject = instance.NameOf(slot) };

    public static Failure NotAllowed(Instance instance, GuardInfo guard, UnitSystem system) => new(
        "MDL0613", instance.Site, () => Describe(instance, guard, system), () => $"it requires `{guard.Site.Text}`", FailureKind.Instance)
    { Subject = guard.Site };

    public static Diagnostic NotPreferred(GuardNotice notice, UnitSystem system) => Diagnostic.Warning(
        "MDL0614", notice.Location, Describe(notice.Instance, notice.Guard, system), $"it prefers `{notice.Guard.Site.Text}`").InItsPart();

    public static Failure BadTolerance(Site site) => new(
        "MDL0615", site, () => "this tolerance runs backwards", () => "write the lower deviation first, and a positive value after `+-`");

    public static Failure Interrupted() => new("MDL0616", null, () => "interrupted", kind: FailureKind.Fatal);

    public static Failure TooManyItems(Site site) => new(
        "MDL0903", site, () => $"this list would hold more than {Grouped(Limits.Items)} items",
        () => "take a coarser step, or use `mdl sweep`, which has no such limit", FailureKind.Fatal);

    public static Failure TooManySteps() => new(
        "MDL0904", null, () => $"the run takes more than {Grouped(Limits.LoopSteps)} loop steps",
        () => "search fewer candidates, or use `mdl sweep`", FailureKind.Fatal);

    public static string Grouped(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>The members that a condition reads, with their values: <c>d = 2 mm, C = 13</c>.</summary>
    public static string QuoteReads(Instance instance, GuardInfo guard, UnitSystem system) => string.Join(", ", guard.Reads
        .Select(read => Quote(instance.Info.Members[read.Slot], instance.ValueAt(read.Slot), read.Column, system)).OfType<string>());

    private static string Describe(Instance instance, GuardInfo guard, UnitSystem system)
    {
        var text = $"{instance.Info.Element}: {instance.Filled(guard.Description ?? $"`{guard.Site.Text}` does not hold")}";
        return QuoteReads(instance, guard, system) is [_, ..] values ? $"{text} ({values})" : text;
    }

    private static string? Quote(MemberInfo member, object? value, int column, UnitSystem system)
    {
        if (column < 0 || value is not Row row)
        {
            return Quote(member, value, system);
        }

        var (name, kind, unit) = row.Table.Columns[column];
        ValueShape shape = kind == CellKind.Text ? new TextShape() : new QuantityShape(unit.Dimension.Settled, unit.Temperature, null);
        return Quote(member with { Name = $"{member.Name}.{name}", Shape = shape }, row.Cells[column], system);
    }

    private static string? Quote(MemberInfo member, object? value, UnitSystem system) => (value, member.Shape) switch
    {
        (double number, QuantityShape shape) => $"{member.Name} = {shape.Format(number, system)}",
        (string text, TextShape) => $"{member.Name} = \"{text}\"",
        (string option, _) => $"{member.Name} = {option}",
        (Row row, _) => $"{member.Name} = \"{row.Key}\"",
        _ => null,
    };
}
