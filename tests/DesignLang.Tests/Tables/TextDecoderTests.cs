using System.Text;
using DesignLang.Compiler.Text;

namespace DesignLang.Tests.Tables;

public class TextDecoderTests
{
    private const string Text = "gap = 25 µm − σ\r\n";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Unicode_is_read_with_and_without_a_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(Text, TextDecoder.Decode(encoding.GetBytes(Text)));
        Assert.Equal(Text, TextDecoder.Decode([.. encoding.GetPreamble(), .. encoding.GetBytes(Text)]));
    }

    [Fact]
    public void Other_text_is_Windows_1252() => Assert.Equal("20° µ “a”", TextDecoder.Decode([0x32, 0x30, 0xB0, 0x20, 0xB5, 0x20, 0x93, 0x61, 0x94]));

    [Fact]
    public void An_empty_file_is_empty_text() => Assert.Equal("", TextDecoder.Decode([]));

    [Fact]
    public void Binary_files_are_not_text()
    {
        var noise = new byte[500];
        new Random(4).NextBytes(noise);
        Assert.Null(TextDecoder.Decode(noise));
        Assert.Null(TextDecoder.Decode([0x50, 0x4B, 3, 4, 0x14, 0, 6, 0, 8, 0, 0, 0, 0x21, 0]));
        Assert.Null(TextDecoder.Decode(File.ReadAllBytes(typeof(TextDecoder).Assembly.Location)));
    }
}
