using System.Globalization;
using System.Text;

namespace DesignLang.Compiler.Formatting;

/// <summary>One line of formatted text, before its columns are aligned.</summary>
internal sealed class OutputLine(int indent, bool followsBlank)
{
    public StringBuilder Code { get; } = new StringBuilder().Append(' ', indent);

    public string? Comment { get; set; }

    public bool FollowsBlank { get; } = followsBlank;

    /// <summary>The element or table in whose body the line lies.</summary>
    public Bracket? Body { get; init; }

    /// <summary>Where in <see cref="Code"/> padding may go: before each cell but the first, or before a description.</summary>
    public List<int> Stops { get; } = [];

    public int Width => WidthTo(Code.Length);

    public bool HasCode => Code.Length > indent;

    /// <summary>In characters as they are seen, so that a bar over a letter takes no column.</summary>
    public int WidthTo(int offset) => new StringInfo(Code.ToString(0, offset)).LengthInTextElements;

    public void PadStop(int stop, int column)
    {
        var padding = Math.Max(column - WidthTo(Stops[stop]), 0);
        Code.Insert(Stops[stop], " ", padding);
        for (var later = stop; later < Stops.Count; later++)
        {
            Stops[later] += padding;
        }
    }
}
