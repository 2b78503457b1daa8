using System.Collections.Immutable;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Checking;

/// <summary>Where an expression stands.</summary>
/// <param name="Definition">The function or element that holds it; null in a top-level statement.</param>
internal sealed record Scope(Module Module, Definition? Definition)
{
    /// <summary>The top-level statement that holds it, which sees only the values above.</summary>
    public SourceSpan? Statement { get; init; }

    public ElementSymbol? Element { get; init; }

    public ImmutableStack<LocalSymbol> Locals { get; init; } = [];

    /// <summary>The members named in the braces round it, which it does not see.</summary>
    public IReadOnlyCollection<string> Siblings { get; init; } = [];

    /// <summary>A constant condition rules it out, or <c>has</c> asks about it, so it may name members that are left out.</summary>
    public bool MayBeLeftOut { get; init; }
}
