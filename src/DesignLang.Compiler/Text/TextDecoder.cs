using System.Text;
using System.Text.Unicode;

namespace DesignLang.Compiler.Text;

/// <summary>Turns a file's bytes into text, in whichever encoding an editor or a spreadsheet saved it.</summary>
internal static class TextDecoder
{
    private const int Sample = 4096;
    private const char DosEndOfFile = '\u001A';

    /// <summary>The text without its byte-order mark, or null for a binary file.</summary>
    public static string? Decode(byte[] bytes)
    {
        var text = EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF').TrimEnd(DosEndOfFile);
        return IsBinary(text) ? null : text;
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsUtf16(bytes, highByte: 1) => Encoding.Unicode,
        _ when IsUtf16(bytes, highByte: 0) => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252(),
    };

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // Scripts and tables are largely ASCII, whose high byte in UTF-16 is zero.
    private static bool IsUtf16(ReadOnlySpan<byte> bytes, int highByte)
    {
        var pairs = Math.Min(bytes.Length, Sample) / 2;
        var ascii = 0;
        for (var i = 0; i < pairs; i++)
        {
            ascii += bytes[(2 * i) + highByte] == 0 && bytes[(2 * i) + 1 - highByte] is > 0 and < 0x80 ? 1 : 0;
        }

        return bytes.Length % 2 == 0 && 3 * ascii > pairs;
    }

    // A stray control character is left for the reader to point at.
    private static bool IsBinary(string text)
    {
        var sample = text.AsSpan(0, Math.Min(text.Length, Sample));
        var controls = 0;
        foreach (var c in sample)
        {
            controls += c < ' ' && !char.IsWhiteSpace(c) ? 1 : 0;
        }

        return text.Contains('\0', StringComparison.Ordinal) || (controls > 1 && 20 * controls > sample.Length);
    }
}
