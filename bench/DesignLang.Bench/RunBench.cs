using System.Text;

namespace DesignLang.Bench;

internal static class RunBench
{
    // What all three programs print for the spring.
    private const string Factor = "2.78";

    public static IEnumerable<Measurement> StartUp(Workshop workshop)
    {
        string[] Edited(string script) => ["run", SweepBench.Edited(workshop, $"scripts/{script}.mdl")];
        Func<double>[] contenders =
        [
            () => Checked(workshop.Mdl("run", workshop.Source("scripts/fatigue_formula.mdl"))),
            () => Checked(workshop.Peer("numbat", workshop.Source("peers/fatigue.nbt"))),
            () => Checked(workshop.Mdl(Edited("fatigue_formula"))),
            () => Checked(workshop.Peer("python", workshop.Source("peers/fatigue_pint.py"))),
            () => Checked(workshop.Mdl(Edited("fatigue_library"))),
        ];
        Measurement.InTurns(2, contenders);
        var times = Measurement.InTurns(15, contenders);
        workshop.Weigh("an edited spring", Edited("fatigue_library"));
        yield return Measurement.TimeRatio("`mdl run`, unchanged script, beside Numbat", times[0], times[1], 1.5);
        yield return Measurement.TimeRatio("`mdl run`, edited script, beside Python with Pint", times[2], times[3], 1.25);
        yield return Measurement.TimeRatio("an edited script that uses the library, beside one that does not", times[4], times[2], 1.3);
    }

    public static IEnumerable<Measurement> Size(Workshop workshop)
    {
        string[] Run(int lines) => ["run", workshop.Write($"lines{lines}.mdl", LongScript(lines))];
        workshop.Weigh("5,000 lines", Run(5000));
        var times = Measurement.InTurns(5, () => workshop.Mdl(Run(5000)).Seconds, () => workshop.Mdl(Run(500)).Seconds);
        yield return Measurement.TimeRatio("an edited script of 5,000 lines, beside one of 500", times[0], times[1], 12);
    }

    private static double Checked(Outcome outcome) =>
        outcome.Output.Contains(Factor, StringComparison.Ordinal) ? outcome.Seconds : throw new InvalidOperationException($"No {Factor} in:\n{outcome.Output}");

    private static string LongScript(int lines)
    {
        var text = new StringBuilder($"d0 = 20 mm # {Guid.NewGuid()}\n");
        foreach (var i in Enumerable.Range(1, lines / 5))
        {
            text.AppendJoin(
                '\n',
                $"F{i} = {100 + i} N \"Load {i}\"",
                $"d{i} = d{i - 1} + 0.01 mm",
                $"sigma{i} = 32 * F{i} * 250 mm / (pi * d{i}^3) -> MPa",
                $"n{i} = 350 MPa / sqrt(sigma{i}^2 + 3 * (F{i} / d{i}^2)^2)",
                $"check n{i} >= 1\n");
        }

        return text.ToString();
    }
}
