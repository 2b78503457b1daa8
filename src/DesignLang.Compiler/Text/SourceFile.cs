using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Compiler.Text;

/// <summary>The decoded text of a script or a table, exactly as it was typed.</summary>
internal sealed class SourceFile(string path, string text, bool isLibrary = false)
{
    private int[]? lineStarts;
    private string?[]? lines;

    /// <summary>The path as diagnostics show it.</summary>
    public string Path { get; } = path;

    public string Text { get; } = text;

    public bool IsLibrary { get; } = isLibrary;

    private int[] LineStarts => lineStarts ??= FindLineStarts();

    public Location Locate(int start, int length)
    {
        var found = Array.BinarySearch(LineStarts, start);
        var line = found >= 0 ? found : ~found - 1;
        var end = line + 1 < LineStarts.Length ? LineStarts[line + 1] : Text.Length;
        lines ??= new string?[LineStarts.Length];
        var sourceLine = lines[line] ??= Text[LineStarts[line]..end].TrimEnd('\r', '\n');
        return new Location(Path, line + 1, start - LineStarts[line] + 1, length, sourceLine);
    }

    /// <summary>The offset of a line and a column, both counted from 1.</summary>
    public int OffsetOf(int line, int column) =>
        line > LineStarts.Length ? Text.Length : Math.Clamp(LineStarts[Math.Max(line, 1) - 1] + column - 1, 0, Text.Length);

    private int[] FindLineStarts()
    {
        List<int> starts = [0];
        for (var i = 0; i < Text.Length; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
