using System.Globalization;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Tables;

/// <summary>A cell, with the names by which a message points to it.</summary>
internal sealed record CellPlace(RawRow Row, int Index, string Key, string Column)
{
    public string Text => Row[Index];

    public Location Location => Row.SpanOf(Index).Location;

    public override string ToString() =>
        $"{Quote(Text)} in {(Key.Length > 0 && Key != Text ? $"row {Quote(Key)}, " : "")}column {Quote(Column)}";

    private static string Quote(string text) => $"`{(text.Length > 40 ? text[..40] + "..." : text).ReplaceLineEndings(" ")}`";
}

/// <summary>What can be wrong with the text of a table.</summary>
internal static class TableFileErrors
{
    public static Diagnostic NoHeader(SourceSpan span) => Diagnostic.Error(
        "MDL0500", span.Location, "the table has no header", "start it with a row of column names, such as `key, bore [mm], C10 [kN]`");

    public static Diagnostic UnnamedColumn(SourceSpan cell, int index) => Diagnostic.Error(
        "MDL0501", cell.Location, $"column {index + 1} has values but no name", "name it in the header, or delete it");

    public static Diagnostic RepeatedColumn(SourceSpan span, string name) => Diagnostic.Error(
        "MDL0502", span.Location,
        name == RawColumn.KeyName ? "only the first column can be named `key`" : $"two columns are named `{name}`",
        name == RawColumn.KeyName ? "`row.key` is always the first column: rename this one" : $"rename one, for example to `{name}_2`");

    public static Diagnostic BadUnit(SourceSpan span, string column, UnitProblem problem) =>
        Diagnostic.Error(problem.Code, span.Location, $"in the header of column `{column}`, {problem.Message}", problem.Help);

    public static Diagnostic RemarkIsNoUnit(SourceSpan span, string remark, UnitProblem problem) => Diagnostic.Error(
        "MDL0503", span.Location, $"`({remark})` heads a column of numbers, but {problem.Message}",
        problem.Replacement is { } meant ? $"did you mean `({meant})`?" : "give the unit in brackets after it, or `[-]` if these are plain numbers");

    public static Diagnostic WrongCellCount(RawRow row, int columns, bool commaSeparated)
    {
        var cells = row.Width > columns ? row.Width : row.Cells.Length;
        return Diagnostic.Error(
            "MDL0504", (row.Width > columns ? row.SpanOf(row.Width - 1) : row.Span).Location,
            $"this row has {cells} {(cells == 1 ? "cell" : "cells")}, but the header names {columns} {(columns == 1 ? "column" : "columns")}",
            cells < columns ? "keep the comma of an empty cell"
            : commaSeparated ? "a comma in a number or a text splits it: write `1200` or `12.7`, and put text in quotes; or name the extra column"
            : "name the extra column in the header, or delete the cell");
    }

    public static Diagnostic NotANumber(CellPlace cell, Unit? unit, Func<string, Unit?> own)
    {
        var help = cell.Row.IsQuotedText(cell.Index) ? "quotes make a cell text: take them off"
            : QuantityParser.TryParse(cell.Text, own, out _, out var inCell, out _) && inCell.Symbol.Length > 0
                ? unit is null ? $"a unit belongs in the header: `{cell.Column} [{inCell.Symbol}]`" : $"write the number alone, in {unit.Symbol} as the header says"
            : unit is null ? $"correct it, or leave it empty; if the column is text, head it `{cell.Column} [text]`"
            : "correct it, or leave it empty if there is no value";
        return Diagnostic.Error("MDL0505", cell.Location, $"{cell} is not a number", help);
    }

    public static Diagnostic OutOfRange(CellPlace cell) =>
        Diagnostic.Error("MDL0505", cell.Location, $"{cell} is too large, too small or divided by zero", "correct it, or leave it empty if there is no value");

    public static Diagnostic TwoNumbers(CellPlace cell, NumberCell number, bool fileUsesBoth)
    {
        var small = NumberText.Format(Math.MinMagnitude(number.WithPoint ?? 0, number.WithComma ?? 0), 15);
        var large = NumberText.Format(Math.MaxMagnitude(number.WithPoint ?? 0, number.WithComma ?? 0), 15);
        return Diagnostic.Error(
            "MDL0506", cell.Location,
            $"{cell} could be {large} or {small}, and {(fileUsesBoth ? "the file has both decimal points and decimal commas" : "no other cell settles which")}",
            $"write `{large}` without a separator, or the decimal with one more digit: `{cell.Text.TrimEnd('%', ' ')}0`");
    }

    public static Diagnostic StrayPercent(CellPlace cell, bool isPercent, Unit unit) => Diagnostic.Error(
        "MDL0507", cell.Location,
        isPercent ? $"{cell} is a percentage, but the column is in {(unit.Symbol.Length > 0 ? unit.Symbol : "plain numbers")}" : $"{cell} has no `%`, but other cells there do",
        isPercent ? "correct the cell or the header" : $"write `%` in every cell, or head the column `{cell.Column} [%]`");

    public static Diagnostic BrokenQuote(SourceSpan row) => Diagnostic.Error(
        "MDL0508", row.Location, "a cell in this row opens a quote that does not close at the cell's end",
        "close the quote; inside a quoted cell, write a quote as `\"\"`");

    public static Diagnostic TotalLeftOut(RawRow row) => Diagnostic.Warning(
        "MDL0509", row.Span.Location, "the last row is a total, so it is left out of the table", "delete it, or give it another key if it is data");

    public static Diagnostic TooManyRows(SourceSpan span) => TooLarge(span, Limits.Items, "rows");

    public static Diagnostic TooLarge(SourceSpan span, int limit, string parts) => Diagnostic.Error(
        "MDL0902", span.Location, $"the table has more than {limit.ToString("N0", CultureInfo.InvariantCulture)} {parts}", "keep only what the script needs");
}
