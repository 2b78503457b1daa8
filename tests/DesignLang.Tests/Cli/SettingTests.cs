using DesignLang.Tests.Support;

namespace DesignLang.Tests.Cli;

public sealed class SettingTests : IDisposable
{
    private const string Script = """
        unit stone = 14 lbm
        choice Support { cantilever, simple }
        table sizes {
          key, bore [mm]
          "A 1", 35
          "B2", 40
        }
        element Bar {
          L: Length
        }
        input d = 10 mm
        input m = 1 kg
        input n = 2
        input phi = 20 deg
        input T = 20 °C
        input dT = 5 delta_degC
        input peened = false
        input name = "x"
        input support = Support.cantilever
        input size = sizes["B2"]
        input lengths = [1 mm, 2 mm]
        input names = ["a"]
        input rows = [sizes["B2"]]
        input grid = [[1, 2], [3]]
        input bar = Bar { L = d }
        area = d^2
        total = sum(lengths) + size.bore + sum([row.bore for row in rows]) * count(names) * sum(grid[1])
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("d=1 in", "area", 0.0254 * 0.0254)]
    [InlineData(" d = 1 1/2 in ", "d", 0.0381)]
    [InlineData("d=0", "d", 0)]
    [InlineData("m=2 stone", "m", 28 * 0.45359237)]
    [InlineData("n=95 %", "n", 0.95)]
    [InlineData("phi=0.5 rev", "phi", Math.PI)]
    [InlineData("T=-40 °F", "T", 233.15)]
    [InlineData("T=300 K", "T", 300)]
    [InlineData("dT=9 delta_degF", "dT", 5)]
    [InlineData("size=a1", "size.bore", 0.035)]
    [InlineData("lengths=[1 in, 0, 3 mm]", "total", 0.0284 + 0.04 + 0.12)]
    [InlineData("lengths=[]", "total", 0.04 + 0.12)]
    [InlineData("rows=[A1, \"B2\"]", "total", 0.003 + 0.04 + 0.225)]
    [InlineData("names=[\"a, b\", c]", "total", 0.003 + 0.04 + 0.24)]
    [InlineData("grid=[[4,5], []]", "total", 0.003 + 0.04 + 0.36)]
    public void A_setting_reaches_what_is_computed_from_it(string setting, string name, double si) =>
        Assert.Equal(si, box.Run(Script, "--format", "json", "--set", setting).Si(name), 1e-12);

    [Theory]
    [InlineData("peened=True", "peened", "true")]
    [InlineData("name=a=b", "name", "\"a=b\"")]
    [InlineData("name=\" x \"", "name", "\" x \"")]
    [InlineData("support=simple", "support", "\"simple\"")]
    [InlineData("support=Support.simple", "support", "\"simple\"")]
    [InlineData("d=1 in", "d", "1")]
    public void A_setting_is_shown_as_it_was_typed(string setting, string name, string json) =>
        Assert.Equal(json, box.Run(Script, "--format=json", "--set=" + setting).Value(name).GetProperty("value").GetRawText());

    [Theory]
    [InlineData("d", "MDL0821", "needs a name and a value")]
    [InlineData("D=1 mm", "MDL0823", "did you mean `d`?")]
    [InlineData("area=1 mm^2", "MDL0824", "the inputs are `d`, `m`")]
    [InlineData("d=5 kg", "MDL0825", "a length (Length), but `5 kg` is a mass (Mass)")]
    [InlineData("d=5", "MDL0825", "--set \"d=5 mm\"")]
    [InlineData("phi=20", "MDL0825", "an angle")]
    [InlineData("T=0", "MDL0825", "a temperature")]
    [InlineData("T=5 delta_degC", "MDL0825", "is a temperature difference")]
    [InlineData("dT=5 °C", "MDL0825", "takes a temperature difference")]
    [InlineData("T=-300 °C", "MDL0826", "absolute zero")]
    [InlineData("d=1,5 mm", "MDL0255", "comma")]
    [InlineData("d=NaN", "MDL0255", "finite")]
    [InlineData("m=5 lb", "MDL0251", "lbm")]
    [InlineData("peened=yes", "MDL0826", "`true` or `false`")]
    [InlineData("support=fixed", "MDL0826", "`cantilever` or `simple`")]
    [InlineData("size=C3", "MDL0550", "\"B2\"")]
    [InlineData("lengths=1 mm", "MDL0826", "square brackets")]
    [InlineData("lengths=[0,5 mm]", "MDL0826", "comma between digits")]
    [InlineData("lengths=[1 mm,, 2 mm]", "MDL0826", "missing")]
    [InlineData("grid=[[1], [2]", "MDL0826", "do not match")]
    [InlineData("bar=1", "MDL0826", "only the script")]
    public void A_setting_that_does_not_fit_is_refused_and_nothing_runs(string setting, string code, string words)
    {
        var outcome = box.Run(Script, "--set", setting);

        Assert.Equal((2, ""), (outcome.Status, outcome.Out));
        Assert.Contains(code, outcome.Error);
        Assert.Contains(words, outcome.Error);
    }

    [Fact]
    public void Every_wrong_setting_is_reported_in_one_run()
    {
        var diagnostics = box.Run(Script, "--format", "json", "--set", "n=1", "--set", "n=2", "--set", "x=1").Json.GetProperty("diagnostics");

        Assert.Equal(["MDL0822", "MDL0823"], diagnostics.EnumerateArray().Select(diagnostic => diagnostic.GetProperty("code").GetString()));
    }
}
