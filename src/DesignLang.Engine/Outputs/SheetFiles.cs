using System.Text;
using DesignLang.Engine.Files;
using DesignLang.Reports;
using DesignLang.Reports.Documents;
using DesignLang.Reports.Tracing;
using DesignLang.Reports.Word;
using DesignLang.Runtime.Hosting;

namespace DesignLang.Engine.Outputs;

/// <summary>The one way to a sheet, in any format.</summary>
internal static class SheetFiles
{
    public static string Version => typeof(SheetFiles).Assembly.GetName().Version!.ToString(3);

    /// <exception cref="RefusalException">The name is that of no kind of sheet.</exception>
    public static SheetFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".HTML" or ".HTM" => SheetFormat.Html,
        ".MD" or ".MARKDOWN" => SheetFormat.Markdown,
        ".PDF" => SheetFormat.Pdf,
        ".DOCX" => SheetFormat.Word,
        ".XLSX" => SheetFormat.Excel,
        _ => throw new RefusalException(ReportErrors.UnknownForm(path)),
    };

    /// <exception cref="RefusalException">It is a PDF, and no browser prints it.</exception>
    public static byte[] Render(SheetFormat format, TracedRun run, Provenance provenance, SheetOptions options, CancellationToken cancellation = default)
    {
        return format switch
        {
            SheetFormat.Html => Encoding.UTF8.GetBytes(HtmlDocument.Write(Sheet(), fixesPaper: options.Paper is not null)),
            SheetFormat.Markdown => Encoding.UTF8.GetBytes(MarkdownDocument.Write(Sheet())),
            SheetFormat.Pdf => new BrowserPrinter(Browsers.Find()).Print(HtmlDocument.Write(Sheet(), fixesPaper: true), cancellation),
            SheetFormat.Word => WordDocument.Write(Sheet()),
            SheetFormat.Excel => CalculationSheet.Workbook(run, provenance, options),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

        Document Sheet() => CalculationSheet.Of(run, provenance, options);
    }

    /// <param name="read">The files that the compiler asked for.</param>
    public static Provenance ProvenanceOf(IEnumerable<FileSnapshot> read) => new(
        Version,
        [.. read.Where(file => file.Bytes is not null && !FilesRead.IsInLibrary(file.Path)).Select(file => (file.Path, file.Bytes!))],
        Library());

    private static IEnumerable<byte[]> Library() => !Directory.Exists(FilesRead.LibraryFolder) ? [] : Directory
        .GetFiles(FilesRead.LibraryFolder, "*", SearchOption.AllDirectories)
        .OrderBy(Path.GetFileName, StringComparer.Ordinal)
        .Select(path => FileSnapshot.Take(path).Bytes ?? []);
}
