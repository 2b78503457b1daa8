namespace DesignLang.Runtime.Diagnostics;

internal enum Severity
{
    Warning,
    Error,
}

/// <summary>A place in a file, with what is needed to show it. Lines and columns start at 1.</summary>
/// <param name="Length">In UTF-16 units; it may run past the end of the line.</param>
/// <param name="SourceLine">The whole line on which the place starts.</param>
internal sealed record Location(string File, int Line, int Column, int Length, string SourceLine);

/// <summary>A rewrite that an editor can apply: the text at <paramref name="Where"/> becomes <paramref name="Replacement"/>.</summary>
internal sealed record Fix(Location Where, string Replacement);

/// <summary>An error or a warning. The code is stable; docs/diagnostics describes each.</summary>
internal sealed record Diagnostic(Severity Severity, string Code, string Message, Location? Location, string? Help = null, Fix? Fix = null)
{
    public bool IsError => Severity == Severity.Error;

    public static Diagnostic Error(string code, Location? location, string message, string? help = null, Fix? fix = null) =>
        new(Severity.Error, code, message, location, help, fix);

    public static Diagnostic Warning(string code, Location? location, string message, string? help = null, Fix? fix = null) =>
        new(Severity.Warning, code, message, location, help, fix);
}
