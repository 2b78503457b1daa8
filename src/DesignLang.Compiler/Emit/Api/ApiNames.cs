using Microsoft.CodeAnalysis.CSharp;

namespace DesignLang.Compiler.Emit.Api;

/// <summary>Gives the members of one C# type their names: as near to the script's as C# allows, and all different.</summary>
/// <param name="reserved">The type's own name, and the members that it has anyway.</param>
internal sealed class ApiNames(params string[] reserved)
{
    private readonly HashSet<string> taken =
        [.. reserved, "Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString", "value__"];

    /// <summary><c>spring-2_check</c> becomes <c>Spring2Check</c>.</summary>
    public static string TypeName(string name)
    {
        var words = Legal(name).Split('_', StringSplitOptions.RemoveEmptyEntries);
        return Legal(string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..])));
    }

    /// <summary>Case is kept, since <c>d</c> and <c>D</c> differ. A name that is taken gets a <c>_</c> at its end.</summary>
    public string Take(string wanted)
    {
        var name = Legal(wanted);
        while (Footprint(name).Any(taken.Contains))
        {
            name += "_";
        }

        taken.UnionWith(Footprint(name));
        return SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;
    }

    // A property also takes the names of its accessors.
    private static string[] Footprint(string name) => [name, "get_" + name, "set_" + name];

    private static string Legal(string name)
    {
        var legal = string.Concat(name.Select(c => char.IsLetterOrDigit(c) && SyntaxFacts.IsIdentifierPartCharacter(c) ? c : '_'));
        return legal.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(legal[0]) ? legal : "_" + legal;
    }
}
