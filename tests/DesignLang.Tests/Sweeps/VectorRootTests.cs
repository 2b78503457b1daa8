using DesignLang.Sweeps.Points;
using DesignLang.Sweeps.Request;

namespace DesignLang.Tests.Sweeps;

/// <summary>A root search in vector code gives the roots and the refusals of a run.</summary>
public class VectorRootTests
{
    private const string Definitions = """
        input x = 1 +- 3
        input y = 1 +- 3
        element Growth {
          u: Number > 0
          v = u * exp(u)
        }
        element Wire {
          d: Number > 0
          D: Number > 0
          C = D / d
          stress = (4 * C + 2) / (4 * C - 3) * D / d^3
          require C > 2 "Too tight"
        }
        element Checked {
          a: Number
          check a > 1 "Large"
        }

        """;

    [Theory]
    [InlineData("solve u in 0 .. 10 where u * exp(u) == x", 30)]
    [InlineData("solve u in -5 .. 5 where u^3 + y^2 * u + u == x", 60)]
    [InlineData("solve u in y .. 9 where u + ln(u + 3) == x + 4", 200)]
    [InlineData("solve a in 0° .. 80° where tan(a) - a / 1 rad == x + y", 60)]
    [InlineData("solve u in 1 .. 9 where interpolate([0, 2, 5, 10], [0, 1, 5, 6], u) * u == 9 + x", 60)]
    [InlineData("solve u in 0 .. 4 where Checked { a = u }.a + sqrt(u) == 2 + x / 4", 30)]
    [InlineData("Growth { v = x + y }.u", 60)]
    [InlineData("Wire { D = 10 + y, stress = 20 + x }.d", 30)]
    [InlineData("if x > 0 then Growth { v = x }.u else 0", 30)]
    [InlineData("first n in 1 .. 4 where Growth { v = n * x }.u > 0.5", 60)]
    public void A_root_that_intervals_prove_is_found_for_many_points_at_once(string expression, int mostRunSingly)
    {
        var script = Script.Run($"{Definitions}v = {expression}");
        foreach (var result in Sweeps(script))
        {
            Assert.Null(result.Obstacle);
            Assert.InRange(result.Tally.RunSingly, 0, mostRunSingly);
        }
    }

    [Theory]
    [InlineData("solve u in -3 .. 3 where u^3 - y * u == x")]
    [InlineData("solve u in 0 .. 5 where (u - 1.1)^2 * (u - y) == 0")]
    [InlineData("solve u in 0 .. 5 where (if u < 2 then u else u + y) == x")]
    [InlineData("solve u in 0 .. 5 where min(u, 2) + max(u - 3, 0) == x")]
    [InlineData("solve u in -3 .. 3 where 1 / (u - y) == x")]
    [InlineData("solve u in -3 .. 3 where sqrt(u - y) + u == x")]
    [InlineData("solve u in 0 .. 5 where u * (x - y) == 0")]
    [InlineData("solve u in 0 .. 5 where u + 1e11 == 1e11 + x")]
    [InlineData("solve a in -90° .. 400° where sin(a) + y / 9 == x / 3")]
    public void Several_roots_jumps_poles_and_plateaus_end_as_in_a_run(string expression) =>
        Assert.All(Sweeps(Script.Run($"{Definitions}v = {expression}")), result => Assert.Null(result.Obstacle));

    [Fact]
    public void A_large_script_agrees_in_the_variants_that_its_choices_make()
    {
        var script = Script.Run(Definitions + """
            effort = sum([i for i in 1 .. 12000])
            fn bent(d: Length) = Shaft { x_B = 1 m, d, E = 200 GPa, loads = [Load { x = 0.3 m, Fy = (3 + x) * 1 kN }] }
            d = first d in [30 mm, 35 mm, 40 mm, 45 mm] where bent(d).y_max <= 4 mm
            n = first n in 1 .. 3 where Growth { v = n * y }.u > 0.4 or n > x
            v = bent(d).y_max * n / sqrt(y)
            check v < 5 mm
            """);
        var result = BothWays.Agree(script, new SweepRequest { Sampling = new Sampling(900, 5, IsNormal: false), Show = ["v", "d", "n"] });
        Assert.Null(result.Obstacle);
        Assert.InRange(result.Tally.RunSingly, 1, 450);
    }

    [Fact]
    public void The_hoist_agrees_where_it_changes_its_sizes()
    {
        var request = new SweepRequest { Vary = ["capacity=1.8 t .. 2.2 t step 0.02 t", "service=2000 h .. 6000 h step 1000 h"] };
        var result = BothWays.Agree(Script.RunFile("samples/hoist/main.mdl"), request);
        Assert.Null(result.Obstacle);
        Assert.InRange(result.Tally.RunSingly, 1, 100);
    }

    // The grid lands on every boundary.
    private static DesignLang.Sweeps.Running.SweepResult[] Sweeps(Script script) =>
    [
        BothWays.Agree(script, new SweepRequest { Vary = ["x=-2 .. 4 step 0.25", "y=-2 .. 4 step 0.5"], Show = ["v"] }),
        BothWays.Agree(script, new SweepRequest { Sampling = new Sampling(300, 5, IsNormal: false), Show = ["v"] }),
    ];
}
