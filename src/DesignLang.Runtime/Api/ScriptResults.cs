using System.Globalization;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Output;

namespace DesignLang.Runtime.Api;

/// <summary>What the results of every built script have, besides the script's own values.</summary>
public abstract class ScriptResults
{
    private readonly RunResult run;

    /// <summary>Only generated code derives from this class.</summary>
    protected ScriptResults(ScriptValues values) => run = values.Run;

    /// <summary>The verdicts, in the script's order.</summary>
    public IReadOnlyList<ScriptCheck> Checks => field ??= [.. run.Checks.Select(check => new ScriptCheck(check))];

    /// <summary>Whether every <c>check</c> and <c>expect</c> holds.</summary>
    public bool Passed => run.Checks.All(check => check.Passed);

    /// <summary>The warnings of the compiler and of this run, such as a <c>prefer</c> that does not hold.</summary>
    public IReadOnlyList<ScriptMessage> Warnings => field ??= [.. run.Diagnostics.Select(warning => new ScriptMessage(warning))];

    /// <summary>The values and checks as <c>mdl run</c> prints them.</summary>
    public override string ToString()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        new ResultText(run, text, Palette.Plain).Write();
        return text.ToString();
    }
}
