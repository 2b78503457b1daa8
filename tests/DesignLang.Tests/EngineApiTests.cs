using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using DesignLang.Runtime.Api;
using DesignLang.Tests.Support;
using UnitsNet;
using PublicScript = DesignLang.Script;

namespace DesignLang.Tests;

/// <summary>The public API of the package, used as docs/engine.md describes it.</summary>
public class EngineApiTests
{
    private const string Rod = """
        choice Ends { pinned, fixed }
        input d = 20 mm "Diameter"
        input F = 2 * 5 kN
        input steel = materials["1045 CD"]
        input ends = Ends.pinned
        sigma = F / (pi * d^2 / 4)
        is_safe = sigma < steel.Sy
        work = F * 2 m -> kJ
        H = 3 kW
        sizes = [d, 2 * d]
        seat = Fit { size = d, fit = "H7/g6" }
        check sigma <= 100 MPa "Stress"
        """;

    private static readonly PublicScript Shared = PublicScript.Parse(Rod);

    [Fact]
    public void A_run_gives_each_kind_of_value()
    {
        var run = Shared.Run(new Dictionary<string, string> { ["d"] = "1 in", ["ends"] = "fixed" });
        var stress = 10_000 / (Math.PI * 0.0254 * 0.0254 / 4);
        Assert.Equal(stress, run["sigma"].Si, 1e-3);
        Assert.Equal(stress / 1e6, run["sigma"].Value, 1e-9);
        Assert.Equal(stress, ((Pressure)run["sigma"].Quantity!).Pascals, 1e-3);
        Assert.Equal((1.0, "in", "d = 1 in"), (run["d"].Value, run["d"].Unit, run["d"].ToString()));
        Assert.Equal(20_000, ((Energy)run["work"].Quantity!).Joules, 1e-9);
        Assert.Equal(3000, (double)((Power)run["H"].Quantity!).Watts);
        Assert.Equal(("fixed", "1045 CD", true), (run["ends"].Text, run["steel"].Text, run["is_safe"].IsTrue));
        Assert.Equal([0.0254, 0.0508], run["sizes"].Items.Select(item => item.Si));
        Assert.Equal(0.0508, run["sizes[2]"].Si);
        Assert.Equal(0.025421, run["seat.hole_max"].Si, 1e-12);
        Assert.Equal(530e6, run["steel.Sy"].Si, 2e6);
        Assert.True(run is { Passed: true, Checks: [{ Text: "Stress", Passed: true }], Diagnostics: [] });
        Assert.Throws<InvalidOperationException>(() => run["ends"].Si);
    }

    [Fact]
    public void The_inputs_are_listed_without_a_run()
    {
        Assert.Equal(["d = 20 mm", "F = 2 * 5 kN", "steel = materials[\"1045 CD\"]", "ends = Ends.pinned"], Shared.Inputs.Select(input => input.ToString()));
        Assert.True(Shared.Inputs[0] is { Description: "Diameter", Unit: "mm", Kind: ValueKind.Quantity });
        Assert.Contains("1045 CD", Shared.Inputs[2].Options);
        Assert.Equal(["pinned", "fixed"], Shared.Inputs[3].Options);
    }

    [Fact]
    public void Mistakes_are_diagnostics_and_never_pass()
    {
        using var wrong = PublicScript.Parse("x = 1\ny = 1 mm + 1 s", "rod.mdl");
        Assert.True(wrong.Diagnostics is [{ IsError: true, File: "rod.mdl", Line: 2 }]);
        Assert.True(wrong.Run() is { Passed: false, HasErrors: true, Values: [] });
        Assert.Throws<ScriptException>(() => wrong.GetSheet(SheetFormat.Html));
        Assert.All(["no such file.mdl", "", "a\0b"], path => Assert.True(PublicScript.Load(path).HasErrors));

        Assert.True(Shared.Run(new Dictionary<string, string> { ["d"] = "3 kg" }) is { Passed: false, Diagnostics: [{ IsError: true }] });
        var struck = Shared.Run(new Dictionary<string, string> { ["d"] = "0 mm" });
        Assert.False(struck.Passed);
        Assert.Equal(10_000, struck["F"].Si);
        Assert.Null(struck.Find("sigma"));
        Assert.True(Assert.Throws<ScriptException>(() => struck["sigma"]).Errors.Count > 1);
        Assert.True(Assert.Throws<ScriptException>(() => Shared.Run()["seat.hole_maxx"]).Errors is [{ Code: "MDL0860", Help: "did you mean `seat.hole_max`?" }]);
    }

    [Fact]
    public void The_host_gives_the_files_and_parts_have_their_names()
    {
        var files = new Stored(new()
        {
            ["jobs/hoist.mdl"] = "part left = \"../parts/pin.mdl\"\ny = left.x",
            ["parts/pin.mdl"] = "table t = \"t.csv\"\ninput n = 2\nx = n * t[\"a\"].v",
            ["parts/t.csv"] = "key,v [mm]\na,3\n",
        });
        using var script = PublicScript.Load("jobs/hoist.mdl", files);
        Assert.Equal("left.n", script.Inputs.Single().Name);
        Assert.Equal(0.012, script.Run(new Dictionary<string, string> { ["left.n"] = "4" })["left.x"].Si, 1e-15);
        Assert.Contains("the store is offline", PublicScript.Load("offline.mdl", files).Diagnostics.Single().Text);
    }

    [Fact]
    public void The_sheet_is_that_of_the_command_line()
    {
        using var box = new Sandbox();
        using var script = PublicScript.Load(box.Write("rod.mdl", Rod));
        script.WriteSheet(box.PathOf("api.html"), new Dictionary<string, string> { ["d"] = "12 mm" });
        box.Mdl("report", "~/rod.mdl", "-o", "~/cli.html", "--set", "d=12 mm");
        Assert.Equal(box.Read("cli.html"), box.Read("api.html"));
    }

    [Fact]
    public void Threads_share_a_script_in_any_culture() => Parallel.For(1, 41, size =>
    {
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NegativeSign) = (",", "~");
        var outer = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = comma;
        var inputs = new Dictionary<string, string> { ["d"] = $"{size}.5 mm" };
        Assert.Equal((2 * size) + 1, Shared.Run(inputs)["sizes[2]"].Value, 1e-9);
        Assert.Contains($"{size}.5", size % 10 == 0 ? Encoding.UTF8.GetString(Shared.GetSheet(SheetFormat.Markdown, inputs)) : inputs["d"]);
        CultureInfo.CurrentCulture = outer;
    });

    [Fact]
    public void A_long_run_is_cancelled()
    {
        using var script = PublicScript.Parse("input n = 1\nx = sum([sum([sin(i * j * 1 rad) for j in 1 .. n]) for i in 1 .. n])");
        script.Run();
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(10));
        Assert.ThrowsAny<OperationCanceledException>(() => script.Run(new Dictionary<string, string> { ["n"] = "100000" }, stop.Token));
    }

    [Fact]
    public void A_disposed_script_is_unloaded_and_its_results_stay()
    {
        var (script, run, assemblies) = RunAndDispose();
        for (var round = 0; round < 20 && assemblies.Exists(assembly => assembly.IsAlive); round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.DoesNotContain(assemblies, assembly => assembly.IsAlive);
        Assert.Equal(3, run["to_be_unloaded"].Si);
        Assert.Throws<ObjectDisposedException>(() => script.Run());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (PublicScript Script, ScriptRun Run, List<WeakReference> Assemblies) RunAndDispose()
    {
        // The options of a `match` are the only names in generated code, so one of them tells its assemblies from those of other tests.
        const string Unusual = "choice Fate { unloaded_soon, kept }\ninput fate: Fate = kept\nn = match fate { unloaded_soon: 1, kept: 2 }\n";
        using var script = PublicScript.Parse(Unusual + "to_be_unloaded = 1 + 2\ns = Fit { size = 20 mm, fit = \"H7/g6\" }\nplot x^2 for x in 0 .. 1\ncheck s.size > 0");
        var run = script.Run();
        script.GetSheet(SheetFormat.Html);
        var assemblies = AppDomain.CurrentDomain.GetAssemblies().Where(assembly => assembly is { IsCollectible: true, IsDynamic: false } && Mentions(assembly)).ToList();
        Assert.Equal(2, assemblies.Count);
        return (script, run, assemblies.ConvertAll(assembly => new WeakReference(assembly)));

        static bool Mentions(System.Reflection.Assembly assembly)
        {
            const int FirstText = 0x70000001;
            string? text = null;
            return Record.Exception(() => text = assembly.ManifestModule.ResolveString(FirstText)) is null && text == "unloaded_soon";
        }
    }

    private sealed class Stored(Dictionary<string, string> files) : IFileReader
    {
        public byte[]? Read(string path) => path == "offline.mdl"
            ? throw new TimeoutException("the store is offline")
            : files.TryGetValue(path, out var text) ? Encoding.UTF8.GetBytes(text) : null;
    }
}
