using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Tables;

/// <summary>Turns a grid of text into a table of SI values.</summary>
internal sealed class TableBuilder(Grid grid, Func<string, Unit?> own, List<Diagnostic> diagnostics)
{
    private const int MostErrorsInColumn = 5;
    private const int MostCells = 20 * Limits.Items;

    private int keyColumn;
    private bool reportedAmbiguity;

    public Table? Build(string name)
    {
        if ((long)grid.Header.Width * grid.Rows.Count > MostCells)
        {
            Report(TableFileErrors.TooLarge(grid.Header.Span, MostCells, "cells"));
            return null;
        }

        var before = diagnostics.Count;
        var raw = ReadColumns();
        var marks = DecimalMarks.None;
        foreach (var column in raw)
        {
            marks |= column.HoldsNumbers && !column.MayBeLabels ? column.Proves : DecimalMarks.None;
        }

        var cells = grid.Rows.Select(_ => new object?[raw.Count]).ToArray();
        var columns = raw.Select((column, at) => Fill(column, marks, cells, at)).ToList();
        var rows = new (string Key, object?[] Cells)[cells.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = (grid.Rows[i][keyColumn], cells[i]);
        }

        return diagnostics.Count > before ? null : new Table(name, columns, rows);
    }

    private List<RawColumn> ReadColumns()
    {
        List<RawColumn> columns = [];
        HashSet<string> names = [RawColumn.KeyName];
        for (var index = 0; index < grid.Header.Width; index++)
        {
            var heading = ReadHeading(index);
            if (heading.Name.Length == 0 && grid.Rows.All(row => row[index].Length == 0))
            {
                continue;
            }

            var isFirst = columns.Count == 0;
            keyColumn = isFirst ? index : keyColumn;
            heading = isFirst && heading.Name.Length == 0 ? heading with { Name = RawColumn.KeyName } : heading;
            var column = new RawColumn(index, heading, isFirst, grid.Rows);
            var problem = heading switch
            {
                { Name: "" } => TableFileErrors.UnnamedColumn(grid.Rows.First(row => row[index].Length > 0).SpanOf(index), index),
                _ when !names.Add(heading.Name) && !isFirst => TableFileErrors.RepeatedColumn(grid.Header.SpanOf(index), heading.Name),
                { Problem: { } bad, Remark: null } => TableFileErrors.BadUnit(grid.Header.SpanOf(index), heading.Name, bad),
                { Problem: { } bad, Remark: { } remark } when column.HoldsNumbers && Array.Exists(column.Numbers, cell => cell.HasValue) =>
                    TableFileErrors.RemarkIsNoUnit(grid.Header.SpanOf(index), remark, bad),
                _ => null,
            };
            Report(problem);
            columns.Add(column);
        }

        Report(columns.Count == 0 ? TableFileErrors.NoHeader(grid.Header.Span) : null);
        return columns;
    }

    private Heading ReadHeading(int index)
    {
        var heading = Heading.Read(grid.Header[index], own);
        return heading.Unit is null && grid.Units?[index] is { } unit && !Heading.IsNoUnit(unit) && UnitParser.Read(Heading.Unbracket(unit), own).Unit is { } found
            ? heading with { Unit = found, Problem = null, Remark = null }
            : heading;
    }

    private Column Fill(RawColumn column, DecimalMarks marks, object?[][] cells, int at)
    {
        marks |= column.Proves;
        if (marks == DecimalMarks.None && grid.CommaSeparated && !grid.Rows.Any(row => row[column.Index].Contains(',', StringComparison.Ordinal)))
        {
            marks = DecimalMarks.Point;
        }

        if (!column.HoldsNumbers || (column.MayBeLabels && Array.Exists(column.Numbers, cell => cell.HasValue && !double.IsFinite(cell.Under(marks) ?? double.NaN))))
        {
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i][at] = grid.Rows[i][column.Index] is { Length: > 0 } text ? text : null;
            }

            return new Column(column.Heading.Name, CellKind.Text, Unit.One);
        }

        var unit = column.Heading.Unit ?? (column.HasPercent ? UnitCatalog.Find("%")! : Unit.One);
        var errors = 0;
        for (var i = 0; i < cells.Length && errors < MostErrorsInColumn; i++)
        {
            if (!RawColumn.IsBlank(grid.Rows[i][column.Index]))
            {
                cells[i][at] = ReadNumber(column, i, unit, marks);
                errors += cells[i][at] is null ? 1 : 0;
            }
        }

        return new Column(column.Heading.Name, CellKind.Number, unit);
    }

    private double? ReadNumber(RawColumn column, int row, Unit unit, DecimalMarks marks)
    {
        var cell = column.Numbers[row];
        var value = cell.Under(marks);
        var inPercent = unit.Symbol is "%" or "percent";
        var percentFits = cell.IsPercent ? inPercent : !inPercent || column.Heading.Unit is not null || value == 0;
        if (value is { } magnitude && percentFits && double.IsFinite(unit.ToSi(magnitude)))
        {
            return unit.ToSi(magnitude);
        }

        var place = new CellPlace(grid.Rows[row], column.Index, grid.Rows[row][keyColumn], column.Heading.Name);
        if (cell.HasValue && value is null)
        {
            Report(reportedAmbiguity ? null : TableFileErrors.TwoNumbers(place, cell, marks == DecimalMarks.Both));
            reportedAmbiguity = true;
        }
        else
        {
            Report(!cell.HasValue ? TableFileErrors.NotANumber(place, column.Heading.Unit, own)
                : !percentFits ? TableFileErrors.StrayPercent(place, cell.IsPercent, unit)
                : TableFileErrors.OutOfRange(place));
        }

        return null;
    }

    private void Report(Diagnostic? problem)
    {
        if (problem is not null)
        {
            diagnostics.Add(problem);
        }
    }
}
