namespace DesignLang.Runtime.Output;

/// <summary>The colours of a terminal, or none.</summary>
internal sealed class Palette(bool hasColor)
{
    public static Palette Plain { get; } = new(false);

    public string Strong(string text) => Paint("1", text);

    public string Faint(string text) => Paint("2", text);

    public string Bad(string text) => Paint("1;31", text);

    public string Good(string text) => Paint("1;32", text);

    public string Doubtful(string text) => Paint("1;33", text);

    public string Accent(string text) => Paint("36", text);

    private string Paint(string code, string text) => hasColor && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;
}
