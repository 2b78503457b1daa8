namespace DesignLang.Compiler.Tables;

/// <summary>A column whose cells have been tried as numbers, which settles whether it holds numbers or text.</summary>
internal sealed class RawColumn
{
    public const string KeyName = "key";

    public RawColumn(int index, Heading heading, bool isFirst, List<RawRow> rows)
    {
        (Index, Heading, IsFirst) = (index, heading, isFirst);
        var isText = heading.IsText || (isFirst && heading.Unit is null && (heading.Name == KeyName || heading.Remark is not null));
        Numbers = isText ? [] : new NumberCell[rows.Count];
        var (numbers, others) = (0, 0);
        for (var i = 0; i < Numbers.Length; i++)
        {
            var text = rows[i][index];
            var isQuoted = text.Length > 0 && rows[i].IsQuotedText(index);
            Numbers[i] = isQuoted ? default : NumberCell.Read(text);
            isText |= isQuoted;
            Proves |= Numbers[i].Proves;
            numbers += Numbers[i].HasValue ? 1 : 0;
            others += Numbers[i].HasValue || IsBlank(text) ? 0 : 1;
        }

        // Keys such as 6204 and 6205-2RS mix freely; elsewhere a few words among numbers are typos.
        HoldsNumbers = heading.Unit is not null || (!isText && (others == 0 || (!isFirst && numbers > others)));
    }

    public int Index { get; }

    public Heading Heading { get; }

    public bool IsFirst { get; }

    /// <summary>A first column with no unit, whose cells may be labels that only look like numbers.</summary>
    public bool MayBeLabels => IsFirst && Heading.Unit is null;

    public bool HoldsNumbers { get; }

    public NumberCell[] Numbers { get; }

    public DecimalMarks Proves { get; }

    public static bool IsBlank(string text) => text.Length == 0 || NumberCell.IsDash(text);
}
