using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Runtime.Model;

/// <summary>
/// Writes a <see cref="ScriptInfo"/> in the order in which <see cref="ScriptInfoReader"/> reads it.
/// The format is private to one version of the runtime, and needs no reflection, which would slow a cached run.
/// </summary>
internal sealed class ScriptInfoWriter(Stream stream, bool withNeeds) : BinaryWriter(stream)
{
    // A source line is shared by all the sites on it.
    private readonly Dictionary<string, int> texts = new(ReferenceEqualityComparer.Instance);

    /// <param name="withNeeds">Without the members' needs, the reader must be given another way to them.</param>
    public static byte[] ToBytes(ScriptInfo info, bool withNeeds = true)
    {
        using var stream = new MemoryStream();
        using var writer = new ScriptInfoWriter(stream, withNeeds);
        writer.Put(info);
        return stream.ToArray();
    }

    private void Put(ScriptInfo info)
    {
        Put((int)info.System, info.SlotCount);
        Put(info.Entries, Put);
        Put(info.Sites, Put);
        Put(info.Tables, Put);
        Put(info.Frames, frame =>
        {
            Put(frame.Element);
            Put(frame.Members, Put);
            Write(frame.IsResult);
        });
        Put(info.Guards, guard =>
        {
            Put(guard.Description);
            Put(guard.Reads, read => Put(read.Slot, read.Column));
            Put(guard.Site);
            Put(guard.Compared is null ? [] : new Entry[] { guard.Compared }, Put);
        });
        Put(info.Unknowns, Put);
        Put(info.Shapes, Put);
        Put(info.OwnUnits, Put);
        Put(info.Warnings, Put);
    }

    private void Put(Entry entry)
    {
        Put(entry.Site);
        Put(entry.Part);
        switch (entry)
        {
            case SectionEntry section:
                Put(0);
                Put(section.Title);
                break;
            case NoteEntry note:
                Put(1);
                Put(note.Text);
                break;
            case PlotEntry plot:
                Put(2);
                Put(plot.Title);
                break;
            case ValueEntry value:
                Put(3);
                Put(value.Name);
                Put(value.Slot);
                Put(value.Shape);
                Put((int)value.Role);
                Put(value.Description);
                Write(value.RestsOnScatter);
                Write(value.IsChosenByScatter);
                Write(value.Brief is not null);
                if (value.Brief is { } kept)
                {
                    Put(kept, Put);
                }

                break;
            case PartEntry part:
                Put(20);
                Put(part.Name);
                Put(part.File);
                Put(part.Description);
                Put(part.FirstSlot, part.SlotCount);
                break;
            case UsedCheckEntry used:
                Put(21);
                Put(used.Check);
                break;
            case CheckEntry check:
                Put(4);
                Write(check.IsExpect);
                Put(check.Description);
                Put(check.Operators, Put);
                Put(check.Operands, Put);
                Put(check.Loops, Put);
                break;
            case CaptionEntry:
                Put(30);
                break;
            case ShowEntry show:
                Put(31);
                Put(show.Title);
                Put(show.Lists, Put);
                break;
            default:
                throw new InvalidOperationException($"No stored form for {entry.GetType().Name}.");
        }
    }

    private void Put(ValueShape shape)
    {
        switch (shape)
        {
            case QuantityShape quantity:
                Put(0);
                Put(quantity.Dimension);
                Put((int)quantity.Temperature);
                Put(quantity.ShownIn is null ? [] : new[] { quantity.ShownIn }, Put);
                Write(quantity.IsPrecise);
                Write(quantity.IsTyped);
                break;
            case ChoiceShape choice:
                Put(1);
                Put(choice.Name);
                Put(choice.Options, Put);
                break;
            case RowShape row:
                Put(2, row.Table);
                break;
            case InstanceShape instance:
                Put(3);
                Put(instance.Element);
                break;
            case ListShape list:
                Put(4);
                Put(list.Item);
                break;
            default:
                Put(shape is BoolShape ? 5 : 6);
                break;
        }
    }

    private void Put(NamedList list)
    {
        Put(list.Name);
        Put(list.Source);
        Put(list.Item);
    }

    private void Put(MemberInfo member)
    {
        Put(member.Name);
        Put(member.Shape);
        Put((int)member.Role);
        Put(member.Description);
        Write(member.Needs is not null);
        Put(withNeeds ? member.Needs?.Value : null);
    }

    private void Put(UnknownInfo unknown)
    {
        Put(unknown.Name);
        Put(unknown.Shape);
        Put(unknown.Left);
        Put(unknown.Right);
        Put(unknown.Sides);
        Put(unknown.Site);
    }

    private void Put(Table table)
    {
        Put(table.Name);
        Put(table.Columns, column =>
        {
            Put(column.Name);
            Put((int)column.Kind);
            Put(column.Unit);
            Put(column.Pick);
            Put(column.Fault is null ? [] : new[] { column.Fault }, Put);
        });
        Put(table.Origin?.Statement);
        Put(table.Origin?.Headers);
        TableFormat.WriteCells(this, table);
    }

    private void Put(Diagnostic warning)
    {
        Put(warning.Code);
        Put(warning.Message);
        Put(warning.Location!);
        Put(warning.Help);
    }

    private void Put(Site site)
    {
        Put(site.Location);
        Write(site.InLibrary);
        Put(site.Text);
    }

    private void Put(Location location)
    {
        Put(location.File);
        Put(location.Line, location.Column, location.Length);
        Put(location.SourceLine);
        Put(location.Part);
    }

    private void Put(Unit unit)
    {
        Put(unit.Symbol);
        Write(unit.Factor);
        Put(unit.Dimension);
        Put((int)unit.Temperature);
        Write(unit.Offset);
    }

    private void Put(Dimension d)
    {
        foreach (var exponent in new[] { d.Length, d.Mass, d.Time, d.Temperature, d.Angle, d.Current, d.Amount })
        {
            Put(exponent.Numerator, exponent.Denominator);
        }
    }

    private void Put(string? text)
    {
        if (text is null)
        {
            Put(0);
        }
        else if (texts.TryAdd(text, texts.Count + 1))
        {
            Put(texts.Count);
            Write(text);
        }
        else
        {
            Put(texts[text]);
        }
    }

    private void Put(params ReadOnlySpan<int> numbers)
    {
        foreach (var number in numbers)
        {
            Write7BitEncodedInt(number);
        }
    }

    private void Put<T>(IReadOnlyList<T> items, Action<T> put)
    {
        Put(items.Count);
        foreach (var item in items)
        {
            put(item);
        }
    }
}
