using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Tables;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Units;
using DesignLang.Sweeps.Points;

namespace DesignLang.Sweeps.Request;

/// <summary>Reads a CSV file with a case in each row and an input in each column. The first column may name the cases instead.</summary>
internal sealed class CaseReader(ScriptInfo info, string path)
{
    private const int NoSlot = -1;

    private readonly SettingParser settings = new(info);

    /// <param name="warnings">Receives those about the file.</param>
    public Variation Read(ISourceReader reader, List<Diagnostic> warnings)
    {
        List<Diagnostic> found = [];
        var file = new SourceLoader(reader).Read(path, isLibrary: false, isScript: false, null, found);
        var table = (file is null ? null : TableReader.FromCsv(path, file, name => info.OwnUnits.LastOrDefault(own => own.Symbol == name), found)) ?? throw new RefusalException(found);
        warnings.AddRange(found);
        if (table.Rows.Length == 0)
        {
            throw SweepErrors.BadCases(path, "it has no row below its header", null);
        }

        try
        {
            List<ValueEntry> inputs = [.. table.Columns.Select((column, i) => i == 0 && NamesCases(table)
                ? new ValueEntry(column.Name, NoSlot, new TextShape(), ValueRole.Input, null, info.Entries[0].Site)
                : VariationParser.TypedIn(settings.FindInput(column.Name), column.Unit.Symbol.Length > 0 ? column.Unit : null))];
            return new Listed(inputs, [.. inputs.Select((input, i) => Values(table, i, input))]);
        }
        catch (RefusalException refusal) when (refusal.Diagnostics is [{ Code: not "MDL0656" } mistake])
        {
            throw SweepErrors.BadCases(path, mistake.Message, VariationParser.AdvisesSet(mistake) ? "give a column's unit in its header, as in `d [mm]`" : mistake.Help);
        }
    }

    // A mistyped input must not pass for the cases' names.
    private bool NamesCases(Table table)
    {
        var (name, kind, _) = table.Columns[0];
        var inputs = info.Entries.OfType<ValueEntry>().Where(entry => entry.Role == ValueRole.Input).Select(entry => entry.Name).ToList();
        return table.Columns.Count > 1 && inputs.Count > 0 && !inputs.Contains(name)
            && (name.ToLowerInvariant() is "case" or "id" or "name" or "no" || (kind == CellKind.Text && Spelling.Suggest(name, inputs) is null));
    }

    private Array Values(Table table, int index, ValueEntry input)
    {
        var column = table.Columns[index];
        var isQuantity = input.Shape is QuantityShape && column.Kind == CellKind.Number;
        var values = SettingParser.ArrayOf(input.Shape, table.Rows.Length);
        for (var i = 0; i < values.Length; i++)
        {
            var row = table.Rows[i];
            var cell = input.Slot == NoSlot ? row.Key
                : row.Cells[index] ?? throw SweepErrors.BadCases(path, $"case {i + 1} has no value for `{input.Name}`", "fill the cell, or take the column out and use `--set`");
            values.SetValue(input.Slot == NoSlot || isQuantity ? cell : settings.Parse(input, input.Shape, index == 0 ? row.Key : cell as string ?? Text((double)cell, column)).Value, i);
        }

        // Two values stand for the column: the least for absolute zero, and the greatest because a bare 0 fits any dimension.
        foreach (var extreme in isQuantity ? [((double[])values).Min(), ((double[])values).Max()] : Array.Empty<double>())
        {
            settings.Parse(input, input.Shape, Text(extreme, column));
        }

        return values;
    }

    private static string Text(double si, Column column) => NumberText.Format(si, column.Unit, digits: 15);
}
