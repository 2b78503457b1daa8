namespace DesignLang.Tests.Library;

/// <summary>One sound instance of each machine component, computed forwards.</summary>
internal static class ComponentInstances
{
    public const string Spring = """
        CompressionSpring { wire = "A228", d = 2 mm, D = 16 mm, Nt = 10, ends = squared_ground, L0 = 45 mm, F_min = 20 N, F_max = 80 N }
        """;

    public const string Ball = """
        BallBearing { C10 = 30.7 kN, C0 = 16.6 kN, Fr = 3 kN, Fa = 2 kN, speed = 1500 rpm, reliability = 96.5 % }
        """;

    public const string Roller = """
        RollerBearing { C10 = 9000 lbf, Fr = 1200 lbf, speed = 600 rpm, model = weibull, reliability = 80 % }
        """;

    public const string Journal = """
        JournalBearing { d = 50 mm, l = 40 mm, c = 0.03 mm, W = 3 kN, speed = 1200 rpm, mu = 20 mPa*s }
        """;

    public const string HeatBalance = """
        JournalBearing { d = 2 in, l = 2 in, c = 0.0012 in, W = 700 lbf, speed = 1200 rpm, oil = "SAE 30", inlet_temperature = 100 °F }
        """;

    public const string Train = """
        GearTrain { meshes = [Mesh { driver = 18, driven = 54 }], speed_in = 1440 rpm, T_in = 20 N*m, efficiency = 0.8 }
        """;

    public const string Planets = "Planetary { N_sun = 20, N_planet = 30, speed_sun = 1500 rpm, speed_ring = -100 rpm }";

    public const string Gears = """
        SpurGears {
          Np = 22, Ng = 55, module = 4 mm, F = 40 mm, H = 7.5 kW, speed_pinion = 1200 rpm
          Qv = 8, enclosure = commercial, HB = 300, grade = 1, cycles_pinion = 1e8
        }
        """;

    public const string Joint = """
        BoltedJoint { thread = "M12", grade = "ISO 10.9", grip = 40 mm, L = 55 mm, P_total = 60 kN, bolts = 4, Fi = 50 kN }
        """;

    public const string Welds = """
        WeldGroup {
          welds = [Weld { x1 = 0, y1 = 0, x2 = 0, y2 = 100 mm }, Weld { x1 = 0, y1 = 0, x2 = 60 mm, y2 = 0 }]
          h = 6 mm, F = 5 kN, x = 150 mm, z = 40 mm, electrode = "E70"
        }
        """;
}
