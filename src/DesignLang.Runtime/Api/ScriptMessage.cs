using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Runtime.Api;

/// <summary>An error or a warning of a built script.</summary>
public sealed class ScriptMessage
{
    private readonly Diagnostic diagnostic;

    internal ScriptMessage(Diagnostic diagnostic) => this.diagnostic = diagnostic;

    /// <summary>The stable code, which <c>mdl explain</c> describes.</summary>
    public string Code => diagnostic.Code;

    /// <summary>The cause.</summary>
    public string Text => diagnostic.Message;

    /// <summary>The fix, where one is known.</summary>
    public string? Help => diagnostic.Help;

    /// <summary>The line of the script, counted from 1.</summary>
    public int? Line => diagnostic.Location?.Line;

    /// <inheritdoc/>
    public override string ToString() => $"{Code}: {Text}";
}
