using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Tables;

/// <summary>Reads a table from a CSV file or from a script. The result is null after an error.</summary>
internal static class TableReader
{
    public static Table? FromCsv(string name, SourceFile file, Func<string, Unit?> own, List<Diagnostic> diagnostics) =>
        CsvLayout.Read(file, own, diagnostics) is { } grid ? new TableBuilder(grid, own, diagnostics).Build(name) : null;

    public static Table? FromInline(InlineTableSyntax syntax, Func<string, Unit?> own, List<Diagnostic> diagnostics)
    {
        var rows = syntax.Rows.Where(cells => cells.Count > 0).Select(RawRow.FromScript).Where(row => row.Width > 0).ToList();
        if (rows.Count == 0 || rows.Count - 1 > Limits.Items)
        {
            diagnostics.Add(rows.Count == 0 ? TableFileErrors.NoHeader(syntax.Name.Span) : TableFileErrors.TooManyRows(syntax.Name.Span));
            return null;
        }

        var width = rows[0].Width;
        var misfits = rows.Where(row => row.Cells.Length < width || row.Width > width).ToList();
        diagnostics.AddRange(misfits.Select(row => TableFileErrors.WrongCellCount(row, width, commaSeparated: true)));
        var grid = new Grid(rows[0], null, [.. rows.Skip(1).Except(misfits)], CommaSeparated: true);
        var table = new TableBuilder(grid, own, diagnostics).Build(syntax.Name.Text);
        return misfits.Count == 0 ? table : null;
    }
}
