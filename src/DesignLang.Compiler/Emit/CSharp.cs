using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using DesignLang.Compiler.Semantics;
using DesignLang.Runtime.Execution;
using Microsoft.CodeAnalysis.CSharp;

namespace DesignLang.Compiler.Emit;

/// <summary>Spells values and types in C#. A user's text reaches generated code only through here, so it stays text.</summary>
internal static class CSharp
{
    // A plain name is quoted here, so that a script whose code is kept does not load Roslyn.
    public static string Text(string text) => text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.') ? $"\"{text}\"" : Escaped(text);

    /// <summary>Writes the imports and the namespace of generated code.</summary>
    public static void OpenFile(CodeWriter file)
    {
        string[] namespaces = ["Data", "Execution", "Library", "Operations", "Scatter", "Optimizing", "Solving"];
        Array.ForEach(namespaces, name => file.Line($"using DesignLang.Runtime.{name};"));
        Array.ForEach(NameScope.Imported, type => file.Line($"using static {type.FullName};"));
        file.Line();
        file.Line($"namespace {CompiledScript.Namespace};");
    }

    public static string Number(double value)
    {
        var digits = Math.Abs(value).ToString("R", CultureInfo.InvariantCulture);
        var size = double.IsInfinity(value) ? "double.PositiveInfinity" : digits.AsSpan().ContainsAny('.', 'E') ? digits : digits + ".0";
        return value < 0 ? $"(-{size})" : size;
    }

    /// <summary>Text that cannot end the comment that it stands in, of either kind.</summary>
    public static string Comment(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' ? ' ' : c)).Replace("*/", "* /", StringComparison.Ordinal);

    public static string Type(MdlType type) => type switch
    {
        ListType list => Type(list.Item) + "[]",
        RowType => "Row",
        InstanceType => "Instance",
        ChoiceType => "string",
        _ => type == MdlType.Bool ? "bool" : type == MdlType.Text ? "string" : "double",
    };

    public static bool IsNumber(MdlType type) => type is QuantityType || type == MdlType.Never;

    /// <summary>A valid identifier that is as close to the name as C# allows, and is no keyword.</summary>
    public static string Identifier(string name)
    {
        const int Longest = 60;
        var identifier = new StringBuilder();
        foreach (var c in name.Take(Longest))
        {
            identifier.Append(char.IsLetterOrDigit(c) && SyntaxFacts.IsIdentifierPartCharacter(c) ? c : '_');
        }

        var text = identifier.Length == 0 ? "item" : SyntaxFacts.IsIdentifierStartCharacter(identifier[0]) ? identifier.ToString() : "_" + identifier;
        var isKeyword = SyntaxFacts.GetKeywordKind(text) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(text) != SyntaxKind.None;
        return isKeyword || text is "_" or "var" ? text + "_" : text;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Escaped(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
