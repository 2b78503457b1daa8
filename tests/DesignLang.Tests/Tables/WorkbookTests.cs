using System.IO.Compression;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Tables;

/// <summary>The workbook was saved by LibreOffice Calc, which computed its formulas.</summary>
public class WorkbookTests
{
    private const string FirstSheet = "xl/worksheets/sheet1.xml";

    private static readonly byte[] Saved = File.ReadAllBytes(Repository.PathOf("tests/language/catalog.xlsx"));

    [Fact]
    public void A_sheet_reads_like_its_CSV_file() => Assert.Equal(
        "Designation d[mm] C[kN] share[%] checked sealed / 6204 0.02 12700 0.15 2026-03-01 true / 6205 0.025 14800 0.125 2026-03-02 false / 6206 0.03 _ 1 _ _",
        TableFiles.Show("t.xlsx", Saved, ""));

    [Fact]
    public void A_sheet_and_its_rows_can_be_chosen() => Assert.Equal(
        "key load[kN] / idle 500", TableFiles.Show("t.xlsx", Saved, "sheet \"two tables\" rows 6 .. 7 columns { key = \"case\", load [kN] = \"F\" }"));

    [Theory]
    [InlineData("sheet \"Casse\"", "MDL0516", "did you mean `sheet \"Cases\"`")]
    [InlineData("sheet \"Two tables\"", "MDL0510", "`rows 2 .. 4` or `rows 6 .. 7`")]
    [InlineData("columns { F }", "MDL0513", "write `sheet \"Cases\"` or `sheet \"Two tables\"`")]
    [InlineData("columns { checked [mm] }", "MDL0505", "(cell E4)")]
    public void A_mistake_is_named_as_the_workbook_has_it(string options, string code, string words) => Refuses(Saved, options, code, words);

    [Fact]
    public void What_is_no_sound_workbook_is_refused()
    {
        Refuses(Saved[..(Saved.Length / 2)], "", "MDL0802", "damaged");
        Refuses([], "", "MDL0802", "damaged");
        Refuses([0xD0, 0xCF, 0x11, 0xE0, 0], "", "MDL0802", "password");
        Refuses(Rewritten(text => text[..(text.Length / 2)]), "", "MDL0802", "damaged");
        Refuses(Rewritten(text => text.Replace("</sheetData>", "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>")), "", "MDL0902", "XFD1048576");
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        using (var part = archive.CreateEntry("xl/workbook.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            Enumerable.Range(0, 251).ToList().ForEach(_ => part.Write(megabyte));
        }

        Refuses(bytes.ToArray(), "", "MDL0902", "250 MB");
    }

    [Fact]
    public void A_damaged_sheet_gives_a_table_or_an_error()
    {
        var random = new Random(8);
        string[] pieces = ["", "9", "99999", "-1", "\"", "<", "s", "e", "A", "1e999", "NaN"];
        for (var i = 0; i < Fuzz.Rounds(300); i++)
        {
            var damaged = Rewritten(text =>
            {
                var at = random.Next(text.IndexOf("<sheetData", StringComparison.Ordinal), text.IndexOf("</sheetData", StringComparison.Ordinal));
                return text[..at] + pieces[random.Next(pieces.Length)] + text[(at + random.Next(3))..];
            });
            List<Diagnostic> diagnostics = [];
            var table = TableFiles.Read("t.xlsx", damaged, "", diagnostics);
            Assert.True(table?.Rows.All(row => row.Cells.OfType<double>().All(double.IsFinite)) ?? diagnostics.Exists(diagnostic => diagnostic.IsError));
        }
    }

    [Fact]
    public void An_error_cell_is_an_error_when_it_is_used()
    {
        using var sandbox = new Sandbox();
        File.WriteAllBytes(sandbox.PathOf("t.xlsx"), Saved);
        Assert.Contains("holds the error #DIV/0! (cell C6)", sandbox.Run("table t = \"t.xlsx\"\nC = max(t.C)").Error);
    }

    private static void Refuses(byte[] bytes, string options, string code, string words)
    {
        List<Diagnostic> diagnostics = [];
        Assert.Null(TableFiles.Read("t.xlsx", bytes, options, diagnostics));
        Assert.Equal(code, diagnostics[0].Code);
        Assert.Contains(words, $"{diagnostics[0].Message} {diagnostics[0].Help}");
    }

    private static byte[] Rewritten(Func<string, string> change)
    {
        using var bytes = new MemoryStream();
        bytes.Write(Saved);
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            string text;
            using (var reader = new StreamReader(archive.GetEntry(FirstSheet)!.Open()))
            {
                text = reader.ReadToEnd();
            }

            archive.GetEntry(FirstSheet)!.Delete();
            using var writer = new StreamWriter(archive.CreateEntry(FirstSheet).Open());
            writer.Write(change(text));
        }

        return bytes.ToArray();
    }
}
