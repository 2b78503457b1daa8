using System.Globalization;
using DesignLang.Compiler.Tables;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Tables;

public class CsvTableTests
{
    private const string Clean = "name,bore [mm],load [kN]\na,20,12.7\nb,1200,-1.125\n";

    [Theory]
    [InlineData(Clean)]
    [InlineData("name,bore (mm),load(kN)\r\na,20,12.7\r\nb,1200,-1.125")]
    [InlineData("name,bore [mm],load [kN]\ra,20,12.7\rb,1200,-1.125\r")]
    [InlineData("name;bore [mm];load [kN]\na;20;12,7\nb;1.200;-1,125\n")]
    [InlineData("name;bore [mm];load [kN]\na;20;12.7\nb;1'200;-1.125\n")]
    [InlineData("name\tbore [mm]\tload [kN]\na\t20\t1,27E+01\nb\t1\u00A0200\t−1,125\n")]
    [InlineData("name|bore [mm]|load [kN]\na|20|12.7\nb|1,200|-1.125\n")]
    [InlineData("sep=:\nname:bore [mm]:load [kN]\na:20:12.7\nb:1200:-1.125\n")]
    [InlineData("\"name\",\"bore [mm]\",\"load [kN]\"\n\"a\",\"20\",\"12,7\"\n\"b\",\"1200\",\"-1,125\"\n")]
    [InlineData("name , bore [mm] ,\tload [kN]\n a , 20 ,\t12.7\u00A0\n \"b\" , \"1,200\" ,\t-1.125\n")]
    [InlineData("Bearings, series 02, rev. 3\nname,bore [mm],load [kN]\na,20,12.7\nb,1200,-1.125\n")]
    [InlineData("Bearings, deep, sealed\nSizes (mm), loads, more\n\nname;bore [mm];load [kN]\na;20;12,7\nb;1200;-1,125\n")]
    [InlineData(",,,,\n,Bearings,,,\n,name,,bore [mm],load [kN],\n,,,,\n,a,,20,12.7,\n\n,b,,1200,-1.125,\n,,,,\n")]
    [InlineData("name,bore,load\n,mm,[kN]\na,20,12.7\nb,1200,-1.125\n")]
    [InlineData("name,\"bore\n[mm]\",load（kN）\n---,---,---\na,20,12.7\n# checked\nb,1200,-1.125\n\nSource: the catalog\n")]
    [InlineData("name,bore [mm],load [kN]\na,20,12.7\nname,bore [mm],load [kN]\nb,1200,-1 1/8\n")]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string csv) =>
        Assert.Equal("name bore[mm] load[kN] / a 0.02 12700 / b 1.2 -1125", Show(csv));

    [Theory]
    [InlineData("Lewis factors, full depth\nteeth,Y\n12,0.245\n", "teeth Y / 12 0.245")]
    [InlineData("Revision,3\n\nname,Y\na,0.245\n", "name Y / a 0.245")]
    [InlineData("Author,J Smith\nRevision,3\n\nname,Y\na,1.5\nb,2\n", "name Y / a 1.5 / b 2")]
    [InlineData("name,Y\na,1\n\nname,Y\nb,2\n", "name Y / a 1 / b 2")]
    [InlineData("name, kind\na,steel\nb,4140\n", "name kind / a steel / b 4140")]
    [InlineData("name,kind,note\na,steel,\nb,4140,\n", "name kind note / a steel _ / b 4140 _")]
    [InlineData("Fits, preferred\n\nname,kind\nH7/g6,sliding\n", "name kind / H7/g6 sliding")]
    [InlineData("name,kind\n\nH7/g6,sliding\nH7/k6,transition\n", "name kind / H7/g6 sliding / H7/k6 transition")]
    [InlineData("name,kind,Y\na,steel\nb,iron,2\n", "name kind Y / a steel _ / b iron 2")]
    [InlineData("Wire sizes\n\nd [mm]\n1,5\n2,25\n", "d[mm] / 0.0015 / 0.00225")]
    [InlineData("d [in]\n1.125\n3/8\n", "d[in] / 0.028575 / 0.009525")]
    [InlineData("name,note\na,x; y\nb,z; w\n", "name note / a x; y / b z; w")]
    [InlineData("name,d [in]\n1/2\" bolt,1/2\n\"3/4\"\" bolt\",-\n", "name d[in] / 1/2\" bolt 0.0127 / 3/4\" bolt _")]
    [InlineData(",T [°C],share,slip %,e [percent]\na,-40,15%,2,3 %\n", "key T[°C] share[%] slip[%] e[percent] / a 233.15 0.15 0.02 0.03")]
    [InlineData("name,Sy (min) (MPa),dynamic load,type (maker),Ks [-],C₁₀\na,1,2,x,3,4\n", "name Sy_min[MPa] dynamic_load type_maker Ks C10 / a 1e6 2 x 3 4")]
    [InlineData("teeth,17,25\n17,0.29,0.3\n", "teeth _17 _25 / 17 0.29 0.3")]
    [InlineData("name,d [mm]\n", "name d[mm]")]
    [InlineData("Gauge length,50,mm\n\nTime,Load\n(sec),(N)\n0,10\n1,250\n", "Time[s] Load[N] / 0 10 / 1 250")]
    [InlineData("Operator,Smith\nRate,100\nWidth,10\nTime,Load\n0,10\n1,250\n", "Time Load / 0 10 / 1 250")]
    [InlineData("Specimen,Width [mm]\nA,10\n\nTime;Load\ns;kN\n0;1\n1;2\n2;3\n", "Time[s] Load[kN] / 0 1000 / 1 2000 / 2 3000")]
    [InlineData("Results\nSpecimen,Peak\n,(N)\n1,250\n\nTime,Load\n(s),(N)\n0,10\n1,250\n", "Time[s] Load[N] / 0 10 / 1 250")]
    [InlineData("Time,Load\nhh:mm:ss,kN\n12:00:01,5\n", "Time Load[kN] / 12:00:01 5000")]
    [InlineData("Series A\nsize,d\na1,1\n\nSeries B\nsize,d\nb1,3\n", "size d / a1 1 / b1 3")]
    [InlineData("size,d\nOpen,\n6204,1\nSealed on both sides,\n6205,3\n6206,\n", "size d / 6204 1 / 6205 3 / 6206 _")]
    [InlineData("key,F\nA,1\n# B,50\n#C,5\n// D,7\n# 10,2\n#8,3\n", "key F / A 1 / # 10 2 / #8 3")]
    [InlineData("# time,load\n0,1\n# 10 samples lost\n1,2\n", "time load / 0 1 / 1 2")]
    [InlineData("key,F\nA,1\n\nNote: dry, clean\n", "key F / A 1")]
    [InlineData("key,note,F\na,\"grease,\nor oil,\",3\n", "key note F / a grease,\nor oil, 3")]
    [InlineData("key,mass [kg/100m]\nR10,38\n", "key mass[kg/100m] / R10 0.38")]
    public void The_header_is_found_and_understood(string csv, string expected) => Assert.Equal(expected, Show(csv));

    [Theory]
    [InlineData("teeth,Y\n020,1\n", "020", true)]
    [InlineData("key,Y\n20,1\n", "20", false)]
    [InlineData("bearing,Y\n6204,1\n6205,2\n6206-2RS,3\n", "6204", false)]
    [InlineData("pair,Y\n21/26,1\n", "21/26", false)]
    [InlineData("size [in],Y\n1 1/2,1\n", "1 1/2", true)]
    [InlineData("part;Y\n1.234;1\n", "1.234", false)]
    public void The_first_column_is_the_key_as_written(string csv, string key, bool isNumber)
    {
        var table = Read(csv, [])!;
        Assert.Equal((key, isNumber), (table.Rows[0].Key, table.Columns[0].Kind == CellKind.Number));
    }

    [Theory]
    [InlineData("", "MDL0500", 1, 1)]
    [InlineData("a,1,2.5\nb,3,4.5\n", "MDL0500", 1, 1)]
    [InlineData("name,,F [N]\na,1,2\n", "MDL0501", 2, 3)]
    [InlineData("name,d [mm],d [in]\na,1,2\n", "MDL0502", 1, 13)]
    [InlineData("d,key\n1,2\n", "MDL0502", 1, 3)]
    [InlineData("name,Sy (Mpa)\na,1\n", "MDL0503", 1, 6)]
    [InlineData("name,F (lb)\na,1\n", "MDL0503", 1, 6)]
    [InlineData("name,F [lb]\na,1\n", "MDL0251", 1, 6)]
    [InlineData("name,F [kN]\na,12,7\nb,14,8\n", "MDL0504", 2, 6)]
    [InlineData("name,F,G\na,1,200,\nb,900,\n", "MDL0504", 2, 1)]
    [InlineData("name,F [kN]\r\na,1\r\n\r\nb, 1O.5\r\n", "MDL0505", 4, 4)]
    [InlineData("name,F [kN]\na,n/a\nb,2\n", "MDL0505", 2, 3)]
    [InlineData("name,Y\na,x\nb,2\nc,3\n", "MDL0505", 2, 3)]
    [InlineData("name,F [kN]\na,5 N\n", "MDL0505", 2, 3)]
    [InlineData("name,F [kN]\na,1e308\n", "MDL0505", 2, 3)]
    [InlineData("name,F [kN]\na,NaN\n", "MDL0505", 2, 3)]
    [InlineData("name,F [N]\na,\"1,200\"\nb,\"2,400\"\n", "MDL0506", 2, 4)]
    [InlineData("name;F [N]\na;1.200\n", "MDL0506", 2, 3)]
    [InlineData("grade;F [N]\n8.8;1,200\n", "MDL0506", 2, 5)]
    [InlineData("name;F [N];x;y\na;1,200;0.5;0,5\n", "MDL0506", 2, 3)]
    [InlineData("name,F [N]\na,5%\n", "MDL0507", 2, 3)]
    [InlineData("name,share\na,5%\nb,20\n", "MDL0507", 3, 3)]
    [InlineData("Time,Load\n(s),(Nwt)\n0,10\n", "MDL0250", 2, 5)]
    [InlineData("Time,Load\ns,Nwt\n0,10\n", "MDL0250", 2, 3)]
    [InlineData("case,F [kN]\na,90\nb,40\n\ncase,F [kN],t [h]\nc,5,100\nd,8,20\n", "MDL0510", 5, 1)]
    [InlineData("case,F\na,90\n\ncase,F [kN]\nc,5\nd,8\n", "MDL0510", 4, 1)]
    [InlineData("case,F [kN]\na,90\nb,40\ncase,F [N]\nc,5\n", "MDL0510", 4, 1)]
    [InlineData("case,F [kN]\na,90\nb,40\n\nname,t [h],n\nc,5,1\nd,8,2\ne,9,3\n", "MDL0510", 5, 1)]
    [InlineData("0,90\n1,40\n\nt [s],F [kN]\n2,5\n3,8\n", "MDL0510", 4, 1)]
    [InlineData("name,note\na,\"open\nb,x\n", "MDL0508", 2, 1)]
    [InlineData("name,kind,Y\na,steel,1\nb,\",2\nc,\",3\n", "MDL0508", 3, 1)]
    public void What_cannot_be_read_gives_one_error_at_its_place(string csv, string code, int line, int column)
    {
        List<Diagnostic> diagnostics = [];
        Assert.Null(Read(csv, diagnostics));
        var error = Assert.Single(diagnostics);
        Assert.Equal((code, "t.csv", line, column), (error.Code, error.Location!.File, error.Location.Line, error.Location.Column));
    }

    [Fact]
    public void A_bad_cell_is_named_by_row_and_column()
    {
        List<Diagnostic> diagnostics = [];
        Read("bearing,C10 [kN]\n6204,12..7\n", diagnostics);
        Assert.Equal("`12..7` in row `6204`, column `C10` is not a number", Assert.Single(diagnostics).Message);
    }

    [Fact]
    public void A_column_can_be_declared_text() => Assert.Equal("8.8", Read("name,grade [text]\na,8.8\nb,10.9\nc,A2\n", [])!.Rows[0].Cells[1]);

    [Fact]
    public void A_total_is_left_out_with_a_warning()
    {
        List<Diagnostic> diagnostics = [];
        Assert.Equal(2, Read("step,n\na,1\nb,2\nTotal,3\n", diagnostics)!.Rows.Length);
        Assert.Equal(("MDL0509", false), (Assert.Single(diagnostics).Code, diagnostics[0].IsError));
    }

    [Fact]
    public void A_late_row_settles_what_the_first_rows_left_open()
    {
        var rows = string.Concat(Enumerable.Range(0, 40_000).Select(i => $"{i};1.200;{i}\n"));
        var table = Read($"key;F [N];code [text]\n{rows}last;0,5;A7\n", [])!;
        Assert.Equal(40_001, table.Count);
        Assert.Equal(["39999", 1200.0, "39999"], table.Rows[39_999].Cells);
        Assert.Equal(["last", 0.5, "A7"], table.Rows[^1].Cells);
    }

    // A space after each delimiter keeps every line off the quick lane.
    [Fact]
    public void A_long_file_reads_the_same_by_the_quick_lane_as_without_it()
    {
        var random = new Random(9);
        string[] oddities = ["", "# note", "Total;1;2", "1;2", "1;2;3;4", "1;;3", "1;2,5;3", "1;0.5;3", "1;1.250;x", "t;F;n", "1;2e3;5%", "1;#N/A;3"];
        string[] options = ["", "", "decimal \",\"", "decimal \".\"", "columns { n, F [N] = 2 }"];
        for (var round = 0; round < Fuzz.Rounds(150); round++)
        {
            var (format, option) = ($"F{random.Next(4)}", options[random.Next(options.Length)]);
            var lines = Enumerable.Range(0, 260).Select(i => $"{i};{(500 * random.NextDouble()).ToString(format, CultureInfo.InvariantCulture)};{i - 9}").ToList();
            lines.Insert(random.Next(195, 260), oddities[random.Next(oddities.Length)]);
            lines.Insert(random.Next(195, 262), oddities[random.Next(oddities.Length)]);
            var csv = "t;F;n\n" + string.Join('\n', lines);
            Assert.Equal(Outcome(csv.Replace(";", "; "), option), Outcome(csv, option));
        }

        static List<object?> Outcome(string csv, string option)
        {
            List<Diagnostic> diagnostics = [];
            var rows = TableFiles.Read(csv, option, diagnostics)?.Rows ?? [];
            return [.. diagnostics.Select(found => (found.Code, found.Location!.Line)), .. rows.SelectMany(row => row.Cells.Append(row.Key))];
        }
    }

    [Fact]
    public void The_quick_way_to_read_a_number_gives_the_nearest_double()
    {
        var random = new Random(7);
        for (var i = 0; i < 20_000; i++)
        {
            var text = ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 12))).ToString((i % 2 == 0 ? "F" : "E") + random.Next(18), CultureInfo.InvariantCulture);
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture) + 0.0, NumberCell.Read(text).WithPoint);
        }
    }

    [Fact]
    public void More_rows_than_the_limit_are_refused()
    {
        List<Diagnostic> diagnostics = [];
        Assert.Null(Read("n\n" + string.Concat(Enumerable.Repeat("1\n", Limits.TableRows + 1000)), diagnostics));
        Assert.Equal("MDL0902", Assert.Single(diagnostics).Code);
    }

    [Fact]
    public void A_small_file_cannot_ask_for_a_huge_table()
    {
        List<Diagnostic> diagnostics = [];
        var header = string.Join(',', Enumerable.Range(0, 1000).Select(column => $"c{column}"));
        Assert.Null(Read(header + string.Concat(Enumerable.Repeat("\na,1", 21_000)), diagnostics));
        Assert.Equal("MDL0902", Assert.Single(diagnostics).Code);
    }

    [Fact]
    public void Numbers_in_any_style_come_back_or_are_refused_as_ambiguous()
    {
        var random = new Random(5);
        var read = 0;
        for (var i = 0; i < 1000; i++)
        {
            var (delimiter, mark) = (",;\t"[random.Next(3)], ".,"[random.Next(2)]);

            // Points never group thousands in a comma-separated file: alone there, 1.200 is a decimal.
            string[] groupings = ["", " ", mark == '.' ? "," : delimiter == ',' ? "'" : "."];
            var style = new NumberFormatInfo { NumberDecimalSeparator = mark.ToString(), NumberGroupSeparator = groupings[random.Next(3)] };
            var values = Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(-20_000, 20_000) / Math.Pow(10, random.Next(4))).ToList();
            var csv = $"name{delimiter}x [m]\n" + string.Concat(values.Select(value => $"a{delimiter}\"{value.ToString("#,0.###", style)}\"\n"));

            List<Diagnostic> diagnostics = [];
            var table = Read(csv, diagnostics);
            Assert.True(table is null ? diagnostics is [{ Code: "MDL0506" }] : values.SequenceEqual(table.Rows.Select(row => (double)row.Cells[1]!)), csv);
            read += table is null ? 0 : 1;
        }

        Assert.InRange(read, 800, 999);
    }

    [Fact]
    public void A_damaged_file_gives_a_table_or_an_error()
    {
        var random = new Random(6);
        string[] pieces = [",", ";", "\t", "\n", "\r", "\"", " ", "[", "]", "(", ")", "%", "°", ".", "-", "/", "0", "e999", "sep=", "sep=\"\n", "|", "\u00A0", "key", "#", "", "\nTotal,1", "\n\nname,x\n", "#N/A"];
        string[] options = ["", "", "rows 2 .. 9", "decimal \",\"", "columns { a [mm] = 2 }", "columns { key = 1, b = 3 }", "columns { name, load [N] }"];
        for (var i = 0; i < Fuzz.Rounds(4000); i++)
        {
            var csv = i % 4 == 0 ? "" : Clean;
            for (var edits = random.Next(1, 9); edits > 0; edits--)
            {
                var at = random.Next(csv.Length + 1);
                csv = csv[..at] + pieces[random.Next(pieces.Length)] + csv[Math.Min(csv.Length, at + random.Next(4))..];
            }

            List<Diagnostic> diagnostics = [];
            var table = TableFiles.Read(csv, options[random.Next(options.Length)], diagnostics);
            Assert.True(table is null == diagnostics.Exists(diagnostic => diagnostic.IsError), csv);
            Assert.True(table is null || table.Rows.All(row => row.Cells.Length == table.Columns.Count && row.Cells.OfType<double>().All(double.IsFinite)), csv);
        }
    }

    private static Table? Read(string csv, List<Diagnostic> diagnostics) => TableFiles.Read(csv, "", diagnostics);

    private static string Show(string csv) => TableFiles.Show(csv);
}
