using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Runtime.Model;

/// <summary>Reads what <see cref="ScriptInfoWriter"/> wrote.</summary>
/// <param name="original">Makes the same data anew, for the members' needs if they were left out.</param>
internal sealed class ScriptInfoReader(Stream stream, Func<ScriptInfo>? original = null) : BinaryReader(stream)
{
    private readonly List<string?> texts = [null];
    private int framesRead;

    public ScriptInfo ReadInfo() => new(
        (UnitSystem)Whole(),
        Whole(),
        Many(ReadEntry),
        Many(ReadSite),
        Many(ReadTable),
        Many(ReadFrame),
        Many(ReadGuard),
        Many(() => new UnknownInfo(Text(), ReadQuantity(), Text(), Text(), ReadQuantity(), ReadSite())),
        Many(ReadShape),
        Many(ReadUnit),
        Many(() => ReadDiagnostic(Severity.Warning)));

    private Entry ReadEntry()
    {
        var (site, part) = (ReadSite(), Optional());
        Entry entry = Whole() switch
        {
            0 => new SectionEntry(Text(), site),
            1 => new NoteEntry(Text(), site),
            2 => new PlotEntry(Optional(), site),
            3 => new ValueEntry(Text(), Whole(), ReadShape(), (ValueRole)Whole(), Optional(), site)
            {
                RestsOnScatter = ReadBoolean(),
                IsChosenByScatter = ReadBoolean(),
                Brief = ReadBoolean() ? Many(Text) : null,
            },
            20 => new PartEntry(Text(), Text(), Optional(), Whole(), Whole(), site),
            21 => new UsedCheckEntry((CheckEntry)ReadEntry(), site),
            30 => new CaptionEntry(site),
            31 => new ShowEntry(Optional(), Many(ReadList), site),
            _ => new CheckEntry(ReadBoolean(), Optional(), Many(Text), Many(ReadQuantity), site) { Loops = Many(ReadList) },
        };
        return part is null ? entry : entry with { Part = part };
    }

    private FrameInfo ReadFrame()
    {
        var (frame, slot) = (framesRead++, 0);
        return new FrameInfo(Text(), Many(() => new MemberInfo(Text(), ReadShape(), (MemberRole)Whole(), Optional(), ReadNeeds(frame, slot++))))
        {
            IsResult = ReadBoolean(),
        };
    }

    private Lazy<string?>? ReadNeeds(int frame, int slot)
    {
        var (hasNeeds, stored) = (ReadBoolean(), Optional());
        return !hasNeeds ? null : new(() => original is null ? stored : original().Frames[frame].Members[slot].Needs?.Value);
    }

    private NamedList ReadList() => new(Text(), Optional(), ReadShape());

    private GuardInfo ReadGuard() => new(Optional(), Many(() => new QuotedValue(Whole(), Whole())), ReadSite())
    {
        Compared = Whole() == 0 ? null : (CheckEntry)ReadEntry(),
    };

    private ValueShape ReadShape() => Whole() switch
    {
        0 => new QuantityShape(ReadDimension(), (TemperatureKind)Whole(), Whole() == 0 ? null : ReadUnit())
        {
            IsPrecise = ReadBoolean(),
            IsTyped = ReadBoolean(),
        },
        1 => new ChoiceShape(Text(), Many(Text)),
        2 => new RowShape(Whole()),
        3 => new InstanceShape(Text()),
        4 => new ListShape(ReadShape()),
        5 => new BoolShape(),
        _ => new TextShape(),
    };

    private QuantityShape ReadQuantity() => (QuantityShape)ReadShape();

    private Table ReadTable()
    {
        var name = Text();
        var columns = Many(() => new Column(Text(), (CellKind)Whole(), ReadUnit()) { Pick = Optional(), Notes = Many(() => ReadDiagnostic(Severity.Error)) });
        var (statement, headers) = (Optional(), Optional());
        return TableFormat.ReadCells(this, name, columns, statement is null ? null : new TableOrigin(statement, headers!));
    }

    private Diagnostic ReadDiagnostic(Severity severity) => new(severity, Text(), Text(), ReadLocation(), Optional());

    private Site ReadSite() => new(ReadLocation(), ReadBoolean(), Text());

    private Location ReadLocation() => new(Text(), Whole(), Whole(), Whole(), Text()) { Part = Optional() };

    private Unit ReadUnit() => new(Text(), ReadDouble(), ReadDimension(), (TemperatureKind)Whole(), ReadDouble());

    private Dimension ReadDimension() => new(Exponent(), Exponent(), Exponent(), Exponent(), Exponent(), Exponent(), Exponent());

    private Rational Exponent() => new(Whole(), Whole());

    private int Whole() => Read7BitEncodedInt();

    private string Text() => Optional()!;

    private string? Optional()
    {
        var index = Whole();
        if (index == texts.Count)
        {
            texts.Add(ReadString());
        }

        return texts[index];
    }

    private T[] Many<T>(Func<T> read)
    {
        var items = new T[Whole()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }
}
