using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Model;
using DesignLang.Sweeps.Points;

namespace DesignLang.Sweeps.Request;

internal sealed record Goal(string Name, bool IsMaximum);

/// <summary>A sweep that fits its script.</summary>
/// <param name="OnlyPassing">Points that fail a check stay out of the statistics and the rows.</param>
internal sealed record Sweep(Space Space, IReadOnlyList<Shown> Shown, bool OnlyPassing, Goal? Goal, IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>Nobody named the values, so the summary may leave out those that never change.</summary>
    public bool ShowsUsual { get; init; }

    /// <summary>The column of <c>--cases</c> that names the cases, and so sets no input.</summary>
    public string? CaseNames { get; init; }

    /// <summary>The goal's place among the shown values, or -1.</summary>
    public int GoalIndex { get; } = Shown.ToList().FindIndex(shown => shown.Name == Goal?.Name);

    public Runtime.Units.UnitSystem System => Space.Options.System ?? Space.Script.Info.System;

    /// <summary>Whether the scatter of each value is put down to the inputs.</summary>
    public bool HasInfluences => Space is { Study: not null, SegmentCount: 1 };

    /// <summary>The unit of a varied input, or null for one that is no quantity.</summary>
    public Runtime.Units.Unit? UnitOf(ValueEntry input) => (input.Shape as QuantityShape)?.UnitFor(System, 0);
}

/// <summary>What was asked for, as it was typed.</summary>
internal sealed record SweepRequest
{
    public IReadOnlyList<string> Vary { get; init; } = [];

    public string? CasesPath { get; init; }

    public bool Corners { get; init; }

    public Sampling? Sampling { get; init; }

    public IReadOnlyList<string> Show { get; init; } = [];

    public bool OnlyPassing { get; init; }

    public Goal? Goal { get; init; }

    /// <exception cref="RefusalException">It does not fit the script.</exception>
    public Sweep For(CompiledScript script, RunOptions options, ISourceReader files)
    {
        List<Diagnostic> warnings = [.. script.Info.Warnings];
        List<Variation> axes = [.. Vary.Select(new VariationParser(script.Info).Parse)];
        var cases = CasesPath is null ? null : new CaseReader(script.Info, CasesPath);
        if (cases is not null)
        {
            axes.Insert(0, cases.Read(files, warnings));
        }

        List<ValueEntry> varied = [.. axes.SelectMany(axis => axis.Inputs)];
        HashSet<int> slots = [.. options.Settings?.Keys ?? []];
        if (varied.Find(input => !slots.Add(input.Slot)) is { } repeated)
        {
            throw SweepErrors.VariedTwice(repeated.Name);
        }

        var first = new Space(script, options, axes, null);
        var count = axes.Aggregate(1.0, (product, axis) => product * axis.Count);
        var start = count <= VariationParser.MostPoints ? first.SegmentAt(0) : throw SweepErrors.TooManyPoints(count);
        var nominal = script.Run(options) is { HasErrors: false } written ? written : first.Run(start, first.NumbersAt(start, 0));
        var moved = nominal.Evaluation.Distributions is null ? [] : first.Run(start, first.NumbersAt(start, 0)).Diagnostics;
        warnings.AddRange(moved.Where(warning => warning.Code == Runtime.Scatter.ScatterFailures.UnfollowedCode));
        var study = Corners || Sampling is not null ? Study(nominal, options, varied, warnings) : axes.Count > 0 ? null : throw SweepErrors.NothingVaries();
        count *= study is null ? 1 : Sampling?.Count ?? Math.Pow(2, study.Inputs.Count);
        var space = count <= VariationParser.MostPoints ? new Space(script, options, axes, study) : throw SweepErrors.TooManyPoints(count);
        return new Sweep(space, Find(new ShownFinder(nominal, varied)), OnlyPassing, Goal, warnings) { ShowsUsual = Show.Count == 0, CaseNames = cases?.NamesColumn };
    }

    private ToleranceStudy Study(RunResult nominal, RunOptions options, List<ValueEntry> varied, List<Diagnostic> warnings)
    {
        var run = nominal.Evaluation;
        var entries = nominal.Info.Entries.OfType<ValueEntry>().Where(entry => entry.Role is ValueRole.Input or ValueRole.Given).ToList();

        // An input that has failed may have a tolerance too, and the study would silently go without it.
        if (nominal.Errors.Any(error => error.Entry is ValueEntry { Role: ValueRole.Input or ValueRole.Given }) || entries.Exists(entry => nominal.ValueOf(entry) is null))
        {
            throw new RefusalException(nominal.Diagnostics);
        }

        var scattered = entries.FindAll(entry => run.Tolerances.ContainsKey(entry.Slot) || run.Distributions?.ContainsKey(entry.Slot) == true);
        var cornerless = scattered.FindAll(entry => Sampling is null && !run.Tolerances.ContainsKey(entry.Slot) && run.Distributions![entry.Slot].Bounds is null);
        warnings.AddRange(cornerless.Select(SweepErrors.NoCorners));
        var fixedInPlace = scattered.Where(entry => entry.RestsOnScatter && IsAsWritten(entry))
            .Where(entry => Sampling is null || run.Distributions?.ContainsKey(entry.Slot) != true);
        warnings.AddRange(fixedInPlace.Select(SweepErrors.AboutItsNominal));
        var chosen = nominal.Info.Entries.OfType<ValueEntry>().Where(entry => entry.IsChosenByScatter && IsAsWritten(entry));
        warnings.AddRange(chosen.Except(scattered).Select(SweepErrors.ChosenAnew));
        List<ValueEntry> inputs = [.. scattered.Except(cornerless)
            .Select(entry => varied.Find(input => input.Slot == entry.Slot) ?? entry with { Shape = nominal.ShapeOf(entry) })];
        return inputs.Count > 0 ? new ToleranceStudy(inputs, Sampling) : throw SweepErrors.NoTolerances();

        bool IsAsWritten(ValueEntry entry) => options.Settings?.ContainsKey(entry.Slot) != true && !varied.Exists(input => input.Slot == entry.Slot);
    }

    private List<Shown> Find(ShownFinder finder)
    {
        var names = Show.SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)).ToList();
        var goal = Goal is null ? null : finder.Find(Goal.Name);
        return goal is { Unit: null }
            ? throw SweepErrors.NotAQuantity(goal.Name)
            : [.. (names.Count > 0 ? names.Select(finder.Find) : finder.Usual()).Append(goal).OfType<Shown>().DistinctBy(shown => shown.Name)];
    }
}
