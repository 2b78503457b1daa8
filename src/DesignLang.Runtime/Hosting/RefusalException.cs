using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Runtime.Hosting;

/// <summary>Ends a command with these diagnostics and exit status 2.</summary>
internal sealed class RefusalException(params IReadOnlyList<Diagnostic> diagnostics) : Exception(diagnostics[0].Message)
{
    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;

    /// <summary>A standard stream can no longer be written.</summary>
    public bool IsOutputLost { get; init; }
}
