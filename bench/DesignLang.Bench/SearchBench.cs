using System.Globalization;
using System.Text.Json;

namespace DesignLang.Bench;

/// <summary>Optimizing, and the sweeps that search, draw normal samples or write rows.</summary>
internal static class SearchBench
{
    private static readonly string[] Fields = ["min", "mean", "max"];

    private static readonly (string Name, double Best)[] Problems =
        [("spring", 0.0126652), ("welded_beam", 1.724852), ("pressure_vessel", 6059.714), ("speed_reducer", 2996.348), ("gear_train", 2.700857e-12)];

    /// <summary>We must reach the best known optimum. SciPy has its default settings, and the row says how near it comes.</summary>
    public static IEnumerable<Measurement> Optima(Workshop workshop)
    {
        foreach (var (name, best) in Problems)
        {
            var theirCost = 0.0;
            Ours();
            var times = Measurement.InTurns(5, Ours, Theirs);
            var work = $"the optimum of the {name.Replace('_', ' ')}, beside SciPy, which ends {100 * ((theirCost / best) - 1):0.00} % above it";
            yield return Measurement.TimeRatio(work, times[0], times[1], 0.33);

            double Ours()
            {
                var outcome = workshop.Mdl("run", workshop.Source($"scripts/optima/{name}.mdl"), "--digits", "9");
                var cost = Number(outcome.Output.Split('\n').Single(line => line.Contains("objective", StringComparison.Ordinal)).Split('=')[1]);
                return Math.Abs((cost / best) - 1) < 1e-4 ? outcome.Seconds : throw new InvalidOperationException($"The {name} costs {cost}.");
            }

            double Theirs()
            {
                var outcome = workshop.Peer("python", workshop.Source("peers/optima.py"), name);
                theirCost = Number(outcome.Output);
                return outcome.Seconds;
            }
        }
    }

    public static IEnumerable<Measurement> Sweeps(Workshop workshop)
    {
        var fit = workshop.Source("../samples/sweeps/press_fit.mdl");
        yield return BesidePeer(
            workshop,
            "the least wire for each of 2e7 loads, beside a parallel Numba regula falsi",
            [workshop.Source("scripts/least_wire.mdl"), "--vary", "F=20 N .. 220 N step 1e-5 N", "--show", "d"],
            ["roots", "20000001"],
            (ours, theirs) => ours.Zip(theirs).All(pair => Math.Abs((pair.First / pair.Second) - 1) < 1e-9));
        yield return BesidePeer(
            workshop,
            "a press fit over 1e8 samples of 5 normal tolerances, beside NumPy",
            [fit, "--samples", "1e8", "--distribution", "normal", "--show", "T"],
            ["normal", "100000000"],
            (ours, theirs) => Math.Abs((ours[1] / theirs[1]) - 1) < 1e-4);

        const double Rows = 5e6;
        yield return RowRate("5e6 rows of that press fit, written to CSV", WriteRows);

        // Replacing a file also times how the disk takes the new one and frees the old.
        yield return RowRate("the same to a new file each time", () =>
        {
            workshop.Delete("rows.csv");
            return WriteRows();
        });

        double WriteRows() => workshop.Mdl("sweep", fit, "--samples", $"{Rows}", "-o", "rows.csv").Seconds;

        static Measurement RowRate(string work, Func<double> time)
        {
            var seconds = Measurement.InTurns(3, time)[0];
            return new Measurement(work, Measurement.Time(seconds), $"{Rows / seconds / 1e6:0.0} million a second", "at least 2 million", Rows / seconds >= 2e6);
        }
    }

    /// <summary>A grid too small for vector code shows the rate of points that run one by one.</summary>
    public static IEnumerable<Measurement> Hoist(Workshop workshop)
    {
        Rate("0.5 t", "2000 h");
        var (singly, together) = (Rate("0.03 t", "400 h"), Rate("0.001 t", "20 h"));
        yield return new Measurement(
            "the hoist over 1,501 capacities × 201 running times, beside points run one by one",
            $"{together:N0} a second against {singly:N0}",
            $"{together / singly:0.0}× the rate",
            "at least 10×",
            together >= 10 * singly);

        double Rate(string capacityStep, string serviceStep)
        {
            var outcome = workshop.Mdl(
                "sweep", workshop.Source("../samples/hoist/main.mdl"), "--format", "json",
                "--vary", $"capacity=1.5 t .. 3 t step {capacityStep}", "--vary", $"service=2000 h .. 6000 h step {serviceStep}");
            return JsonDocument.Parse(outcome.Output).RootElement.GetProperty("points").GetInt64() / outcome.Seconds;
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <param name="agree">Compares the least, the mean and the greatest of the one value that is shown.</param>
    private static Measurement BesidePeer(Workshop workshop, string work, string[] sweep, string[] peer, Func<double[], double[], bool> agree)
    {
        double[] ours = [], theirs = [];
        var times = Measurement.InTurns(3, Ours, Theirs);
        return agree(ours, theirs)
            ? SweepBench.Rate(work, times[0], times[1], 3)
            : throw new InvalidOperationException($"The contenders disagree: {string.Join(' ', ours)} against {string.Join(' ', theirs)}.");

        double Ours()
        {
            var outcome = workshop.Mdl(["sweep", .. sweep, "--format", "json"]);
            var value = JsonDocument.Parse(outcome.Output).RootElement.GetProperty("values").GetProperty(sweep[^1]);
            ours = Array.ConvertAll(Fields, field => value.GetProperty(field).GetDouble());
            return outcome.Seconds;
        }

        double Theirs()
        {
            var outcome = workshop.Peer("python", [workshop.Source("peers/sizing.py"), .. peer]);
            theirs = Array.ConvertAll(outcome.Output.Split(' '), Number);
            return outcome.Seconds;
        }
    }
}
