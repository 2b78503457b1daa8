using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Tables;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Units;

namespace DesignLang.Tests.Tables;

public class InlineTableTests
{
    [Fact]
    public void Cells_are_stored_in_SI_and_quotes_make_text()
    {
        var table = Read("""
            size,    d [in], m (stone), grade, h [W/(m^2*K)]
            "16007", 1.125,  2,         "8.8", -1e3
            "16008", 1 1/2,  ,          10.9,
            """, [])!;
        Assert.Equal(("t", "16007"), (table.Name, table.Rows[0].Key));
        Assert.Equal(["16007", 1.125 * 0.0254, 12.7, "8.8", -1000.0], table.Rows[0].Cells);
        Assert.Equal(["16008", 1.5 * 0.0254, null, "10.9", null], table.Rows[1].Cells);
    }

    [Fact]
    public void Unquoted_keys_are_numbers_too()
    {
        var row = Read("teeth, Y\n20, 0.322", [])!.Rows[0];
        Assert.Equal(("20", 20.0), (row.Key, row.Cells[0]));
    }

    [Theory]
    [InlineData("key, F [N]\n\"a\", 1,200", "MDL0504", 3)]
    [InlineData("key, d [mm], F [N]\n\"a\", 35 120", "MDL0504", 3)]
    [InlineData("key, F [N]\n\"a\", \"5\"", "MDL0505", 3)]
    [InlineData("key, F [KN]\n\"a\", 5", "MDL0250", 2)]
    [InlineData("", "MDL0500", 1)]
    public void A_mistake_gives_one_error_on_its_line(string rows, string code, int line)
    {
        List<Diagnostic> diagnostics = [];
        Assert.Null(Read(rows, diagnostics));
        Assert.Equal((code, line), (Assert.Single(diagnostics).Code, diagnostics[0].Location!.Line));
    }

    private static Table? Read(string rows, List<Diagnostic> diagnostics)
    {
        var tree = ScriptParser.Parse(new SourceFile("a.mdl", $"table t {{\n{rows}\n}}\n"));
        var stone = new Unit("stone", 6.35, new Dimension(Mass: 1));
        return TableReader.FromInline(Assert.IsType<InlineTableSyntax>(Assert.Single(tree.Statements)), name => name == "stone" ? stone : null, diagnostics);
    }
}
