using DesignLang.Runtime.Units;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Units;

public class UnitManualTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "units.md"));

    [Fact]
    public void The_manual_lists_every_unit() =>
        Assert.All(UnitCatalog.Symbols.Where(symbol => symbol.All(c => char.IsAscii(c) || c == 'µ') && !(symbol[0] == 'u' && UnitCatalog.Find("µ" + symbol[1..]) is not null)),
            symbol => Assert.Contains($"`{symbol}`", Page, StringComparison.Ordinal));

    [Fact]
    public void The_manual_gives_every_type_with_its_usual_units() => Assert.All(DimensionNames.All, name =>
    {
        DimensionNames.TryFind(name, out var dimension, out var kind, out _);
        var cells = Assert.Single(Page.Split('\n'), line => line.StartsWith("| `", StringComparison.Ordinal) && line.Contains($"`{name}`", StringComparison.Ordinal)).Split('|');
        Assert.Equal(Enum.GetValues<UnitSystem>().Select(system => UsualUnits.For(dimension, kind, system).Symbol), cells[2..4].Select(cell => cell.Trim(' ', '`')));
    });
}
