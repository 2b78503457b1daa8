using DesignLang.Runtime.Linking;

namespace DesignLang.Compiler.Emit;

/// <summary>A piece while it is written. Each thing that its code refers to gets a place of its own, even if an equal one has one.</summary>
internal sealed class PieceDraft(int entry)
{
    private readonly List<int> indexes = [], callees = [];
    private readonly List<double> numbers = [];
    private readonly List<string> texts = [];

    public NameScope Names { get; } = new NumberedNames();

    public CodeWriter Code { get; } = new() { HasComments = false };

    /// <summary>The finished method, in which its number is to be put before the first bracket.</summary>
    public string Source { get; private set; } = "";

    public string Index(int index)
    {
        indexes.Add(index);
        return $"at[{indexes.Count - 1}]";
    }

    public string Number(double value)
    {
        numbers.Add(value == 0 ? 0 : value);
        return $"number[{numbers.Count - 1}]";
    }

    public string Text(string text)
    {
        texts.Add(text);
        return $"text[{texts.Count - 1}]";
    }

    public string Callee(string type, int piece)
    {
        callees.Add(piece);
        return $"links.{nameof(Links.Callee)}<{type}>({callees.Count - 1})";
    }

    public void Finish(string result, IEnumerable<string> parameters) => Source = string.Concat(
        $"{result} {CodeImage.Initial}({string.Join(", ", parameters.Prepend($"{nameof(Links)} links"))})\n{{\n",
        indexes.Count == 0 ? "" : $"int[] at = links.{nameof(Links.Indexes)};\n",
        numbers.Count == 0 ? "" : $"double[] number = links.{nameof(Links.Numbers)};\n",
        texts.Count == 0 ? "" : $"string[] text = links.{nameof(Links.Texts)};\n",
        Code.ToString(),
        "}\n");

    public Piece ToPiece() => new(entry, [.. indexes], [.. numbers], [.. texts], [.. callees]);
}
