using System.CommandLine;
using System.Globalization;
using DesignLang.Runtime.Hosting;
using DesignLang.Sweeps.Points;
using DesignLang.Sweeps.Request;

namespace DesignLang.Cli.Commands;

/// <summary>The options that only <c>mdl sweep</c> has.</summary>
internal sealed class SweepOptions
{
    private const int MostThreads = 1024;

    private readonly Option<string[]> vary = new("--vary")
    {
        HelpName = "NAME=VALUES",
        Description = "Try a range (\"d=1 mm .. 4 mm step 0.1 mm\") or a list (\"wire=[A227, A228]\"); a name alone tries every option or row. Repeat it for a grid.",
    };

    private readonly Option<string> cases = Valued("--cases", "FILE.csv", "Try each row of a file whose header names inputs, as in `d [mm]`.");
    private readonly Option<bool> corners = new("--corners") { Description = "Try every combination of the ends of the inputs' tolerances.", Arity = ArgumentArity.Zero };
    private readonly Option<string> samples = Valued("--samples", "N", "Try this many random points within the inputs' tolerances.");
    private readonly Option<string> seed = Valued("--seed", "S", "A whole number that fixes the random points; 1 unless given.");
    private readonly Option<string> distribution = Valued("--distribution", "uniform|normal", "Uniform unless given. With normal, a tolerance spans six standard deviations.");
    private readonly Option<string[]> show = new("--show") { HelpName = "NAME,...", Description = "The values to report, such as nf,spring.k; unless given, every computed quantity." };
    private readonly Option<bool> passing = new("--passing") { Description = "Keep only the points that pass every check.", Arity = ArgumentArity.Zero };
    private readonly Option<string> minimize = Valued("--minimize", "NAME", "Find the passing point at which this value is least.");
    private readonly Option<string> maximize = Valued("--maximize", "NAME", "Find the passing point at which this value is greatest.");
    private readonly Option<string> threads = Valued("--threads", "N", "Use this many threads instead of every core. The results are the same.");

    public IEnumerable<Option> All => [vary, cases, corners, samples, seed, distribution, show, passing, minimize, maximize, threads];

    public int Threads(ParseResult parsed) => (int)(Whole(parsed, threads, 1, MostThreads) ?? Environment.ProcessorCount);

    public SweepRequest Read(ParseResult parsed)
    {
        RefuseBoth(parsed, corners, samples);
        RefuseBoth(parsed, minimize, maximize);
        var count = Whole(parsed, samples, 1, VariationParser.MostPoints);
        if (count is null && new[] { seed, distribution }.FirstOrDefault(option => parsed.GetValue(option) is not null) is { } stray)
        {
            throw Wrong($"`{stray.Name}` has no use without `--samples`", "add `--samples N`, or leave it out");
        }

        var isNormal = parsed.GetValue(distribution)?.ToLowerInvariant() switch
        {
            null or "uniform" => false,
            "normal" => true,
            var other => throw Wrong($"`{other}` is not a value of `--distribution`", "it takes `uniform` or `normal`"),
        };
        return new SweepRequest
        {
            Vary = parsed.GetValue(vary) ?? [],
            CasesPath = parsed.GetValue(cases),
            Corners = parsed.GetValue(corners),
            Sampling = count is null ? null : new Sampling(count.Value, Whole(parsed, seed, 0, VariationParser.MostPoints) ?? 1, isNormal),
            Show = parsed.GetValue(show) ?? [],
            OnlyPassing = parsed.GetValue(passing),
            Goal = (parsed.GetValue(minimize) ?? parsed.GetValue(maximize)) is { } name ? new Goal(name.Trim(), parsed.GetValue(maximize) is not null) : null,
        };
    }

    private static Option<string> Valued(string name, string valueName, string description) => new(name) { HelpName = valueName, Description = description };

    private static RefusalException Wrong(string message, string help) => new(CommandErrors.BadArguments(message, help));

    private static void RefuseBoth(ParseResult parsed, Option one, Option other)
    {
        if (parsed.GetResult(one) is { Implicit: false } && parsed.GetResult(other) is { Implicit: false })
        {
            throw Wrong($"`{one.Name}` and `{other.Name}` cannot be used together", "keep one of them");
        }
    }

    private static long? Whole(ParseResult parsed, Option<string> option, double least, double greatest) =>
        parsed.GetValue(option) is not { } text ? null
        : double.TryParse(text.Replace("_", "", StringComparison.Ordinal), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsInteger(number) && number >= least && number <= greatest ? (long)number
        : throw Wrong($"`{text}` is not a value of `{option.Name}`", $"it takes a whole number from {least} to {Runtime.Units.NumberText.Format(greatest)}");
}
