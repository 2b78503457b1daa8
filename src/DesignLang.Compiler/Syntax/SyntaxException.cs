using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Syntax;

/// <summary>Gives up on one statement. It never leaves <see cref="ScriptParser"/>.</summary>
internal sealed class SyntaxException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;
}
