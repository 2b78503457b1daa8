using static DesignLang.Runtime.Output.TerminalText;

namespace DesignLang.Runtime.Output;

/// <summary>Lines of <c>name = number unit  tag  description</c>, gathered so that their columns can be aligned.</summary>
internal sealed class ValueTable(TextWriter output, Palette palette)
{
    // What is wider than this runs over, instead of pushing every other line to the right.
    private const int WidestName = 28;
    private const int WidestValue = 16;

    private readonly List<Line> lines = [];

    public void Add(string name, string value, string unit, string tag, string description) => lines.Add(new(name, value, unit, tag, description));

    /// <summary>A line that takes no part in the columns.</summary>
    public void AddText(string text) => lines.Add(new(text, null, "", "", ""));

    public void Flush()
    {
        int names = 0, values = 0, units = 0, tags = 0;
        foreach (var line in lines)
        {
            if (line.Value is not null)
            {
                names = Widen(names, line.Name, WidestName);
                tags = Math.Max(tags, line.Tag.Length);
                values = line.IsNumber ? Widen(values, line.Value, WidestValue + 8) : values;
                units = line.IsNumber ? Widen(units, line.Unit, WidestValue) : units;
            }
        }

        var width = values + units;
        foreach (var line in lines)
        {
            width = line is { Value: not null, IsNumber: false, HasRemarks: true } ? Widen(width, line.Value + line.Unit, WidestValue + 4) : width;
        }

        foreach (var line in lines)
        {
            output.WriteLine(line.Value is null ? line.Name : Aligned(line, names, values, width, tags));
        }

        lines.Clear();
    }

    private static int Widen(int width, string text, int widest) => Width(text) is var own && own <= widest ? Math.Max(width, own) : width;

    private string Aligned(Line line, int names, int values, int width, int tags)
    {
        var value = (line.IsNumber ? Padding(line.Value!, values) : "") + line.Value;
        var text = line.Name + Padding(line.Name, names) + " = " + palette.Strong(value) + line.Unit;
        if (!line.HasRemarks)
        {
            return text;
        }

        text += Padding(value + line.Unit, width) + "  " + palette.Accent(line.Tag);
        return line.Description.Length == 0 ? text : text + (tags > 0 ? Padding(line.Tag, tags + 2) : "") + palette.Faint(line.Description);
    }

    private sealed record Line(string Name, string? Value, string Unit, string Tag, string Description)
    {
        public bool IsNumber => Value is ['-' or (>= '0' and <= '9'), ..];

        public bool HasRemarks => Tag.Length + Description.Length > 0;
    }
}
