namespace DesignLang.Compiler.Emit.Vectors;

/// <summary>The script has no vector form, so each of its points is run by itself. The message completes "because ...".</summary>
internal sealed class UntraceableException(string cause) : Exception(cause);
