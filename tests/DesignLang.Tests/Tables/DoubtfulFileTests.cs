using DesignLang.Runtime.Diagnostics;

namespace DesignLang.Tests.Tables;

public class DoubtfulFileTests
{
    private const string Log = "t [s];F [kN]\n0;1\n1;3\n2;2\n", Footer = "Max;3\nMin;1\nMean;2\n";

    [Theory]
    [InlineData("C in N", "kN", "N")]
    [InlineData("C/N", "kN", "N")]
    [InlineData("C N", "kN", "N")]
    [InlineData("C_N", "kN", "N")]
    [InlineData("d in mm", "in", "mm")]
    [InlineData("v in m/s", "km/h", "m/s")]
    public void A_unit_that_ends_a_header_is_not_overruled_in_silence(string header, string given, string meant) =>
        Warns($"Type;{header}\n6209;35100", $"columns {{ key = 1, X [{given}] = \"{header}\" }}", "MDL1320", $"`X [{meant}] = \"{header}\"`");

    [Theory]
    [InlineData(Log + Footer, "columns { F [kN] }", "MDL1321", "`rows 1 .. 4`")]
    [InlineData("n;F\n5;1\n6;3\n\nPeak;3", "", "MDL1321", "`rows 1 .. 3`")]
    [InlineData("case;t [h]\nstart;10,5\nrun;89,5\n;100", "", "MDL1322", "`rows 1 .. 3`")]
    [InlineData(Log + "OVERLOAD\n3;1", "", "MDL1323", "`#`")]
    [InlineData(Log + "OVERLOAD", "", "MDL1323", "`#`")]
    public void A_stray_row_is_named(string csv, string options, string code, string help) => Warns(csv, options, code, help);

    [Fact]
    public void The_end_of_a_long_log_is_judged_by_all_its_rows()
    {
        var readings = string.Concat(Enumerable.Range(3, 500).Select(time => $"{time};2\n"));
        Warns(Log + readings + Footer, "columns { F [kN] }", "MDL1321", "`rows 1 .. 504`");
        Warns(Log + readings + ";1006", "columns { F [kN] }", "MDL1322", "`rows 1 .. 504`");
        TableFiles.Show(Log + readings + "Max;3\n" + readings, "columns { F [kN] }");
    }

    [Theory]
    [InlineData("Type;C in N\n6209;35100", "columns { key = 1, C10 [N] = 2 }")]
    [InlineData("Type;Rm N/mm^2\nA;500", "columns { key = 1, Sut [MPa] = 2 }")]
    [InlineData("Type;d_m\n6209;65", "columns { key = 1, d_m [mm] }")]
    [InlineData(Log + Footer, "rows 1 .. 4")]
    [InlineData(Log + Footer, "rows 1 .. 7 columns { F [kN] }")]
    [InlineData(Log + "End of test", "")]
    [InlineData(Log + "Finished without error", "")]
    [InlineData("Type;d [mm]\n6204;20\n6205;25\nHeavy series\n6304;20\nNU 205;25", "")]
    [InlineData("case;t [h]\nstart;10\nrun;90\n;50", "")]
    public void A_clean_file_gets_no_warning(string csv, string options) => Assert.NotEmpty(TableFiles.Show(csv, options));

    private static void Warns(string csv, string options, string code, string help)
    {
        List<Diagnostic> diagnostics = [];
        TableFiles.Read(csv, options, diagnostics);
        Assert.Equal(code, Assert.Single(diagnostics).Code);
        Assert.Contains(help, diagnostics[0].Help);
    }
}
