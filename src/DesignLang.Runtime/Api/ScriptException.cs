namespace DesignLang.Runtime.Api;

/// <summary>A built script cannot give its results for these inputs, or a member that was read has no value.</summary>
public sealed class ScriptException : Exception
{
    internal ScriptException(string text, IReadOnlyList<ScriptMessage> errors)
        : base(text) => Errors = errors;

    /// <summary>Each mistake once; never empty.</summary>
    public IReadOnlyList<ScriptMessage> Errors { get; }
}
