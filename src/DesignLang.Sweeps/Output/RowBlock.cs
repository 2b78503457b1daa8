namespace DesignLang.Sweeps.Output;

/// <summary>The rows that one tile gives.</summary>
/// <param name="start">The numbers and texts with which each row begins.</param>
/// <param name="cells">Row after row, and padded to whole vectors: numbers in their units, labels of texts, and NaN for an empty cell.</param>
/// <param name="endings">One for each row.</param>
internal readonly ref struct RowBlock(object[] start, ReadOnlySpan<double> cells, ReadOnlySpan<RowEnding> endings)
{
    public object[] Start { get; } = start;

    public ReadOnlySpan<double> Cells { get; } = cells;

    public ReadOnlySpan<RowEnding> Endings { get; } = endings;
}

internal readonly record struct RowEnding(bool Passed, string? Error);
