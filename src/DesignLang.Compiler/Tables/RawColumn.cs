namespace DesignLang.Compiler.Tables;

/// <summary>A column whose cells have been tried as numbers, which settles whether it holds numbers or text.</summary>
internal sealed class RawColumn
{
    public const string KeyName = "key";

    public RawColumn(int index, Heading heading, bool isFirst, List<RawRow> rows)
    {
        (Index, Heading, MayBeLabels) = (index, heading, isFirst && heading.Unit is null);
        var isText = heading.IsText || (MayBeLabels && (heading.Name == KeyName || heading.Remark is not null));
        Numbers = isText ? [] : new NumberCell[rows.Count];
        var (numbers, others) = (0, 0);
        for (var i = 0; i < Numbers.Length; i++)
        {
            var text = rows[i][index];
            var isQuoted = text.Length > 0 && rows[i].IsQuotedText(index);
            Numbers[i] = isQuoted ? default : NumberCell.Read(text);
            isText |= isQuoted || (MayBeLabels && IsPair(text, Numbers[i]));
            HasPercent |= Numbers[i].IsPercent;
            Proves |= Numbers[i].Proves;
            numbers += Numbers[i].HasValue ? 1 : 0;
            others += Numbers[i].HasValue || IsBlank(text) ? 0 : 1;
        }

        // Keys such as 6204 and 6205-2RS mix freely; elsewhere a few words among numbers are typos.
        HoldsNumbers = heading.Unit is not null || (!isText && (others == 0 || (!isFirst && numbers > others)));
    }

    public int Index { get; }

    public Heading Heading { get; }

    /// <summary>A first column with no unit, whose cells may be labels that only look like numbers.</summary>
    public bool MayBeLabels { get; }

    public bool HoldsNumbers { get; }

    public NumberCell[] Numbers { get; }

    public bool HasPercent { get; }

    public DecimalMarks Proves { get; }

    public static bool IsBlank(string text) => text.Length == 0 || NumberCell.IsDash(text);

    // A key such as 21/26 names two things, where 3/16 is a size.
    private static bool IsPair(string text, NumberCell cell) =>
        text.Contains('/', StringComparison.Ordinal) && cell.WithPoint is { } value && (double.IsInteger(value) || !double.IsInteger(128 * value));
}
