using System.Diagnostics;
using System.Globalization;

namespace DesignLang.Bench;

/// <summary>A whole process, from its start to its exit.</summary>
internal sealed record Outcome(double Seconds, string Output);

/// <summary>A temporary folder in which mdl and its peers run, with a cache and settings of their own.</summary>
internal sealed class Workshop : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("mdl-bench-").FullName;
    private readonly string mdl, peers, sources;
    private readonly Dictionary<string, (double Megabytes, string Work)> peaks = [];

    public Workshop(string mdl, string peers, string sources)
    {
        (this.mdl, this.peers, this.sources) = (mdl, peers, sources);
        Write("config/numbat/config.toml", "[exchange-rates]\nfetching-policy = \"never\"\n");
    }

    public string Source(string name) => Path.Combine(sources, name);

    public string Write(string name, string text)
    {
        var path = Path.Combine(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public void Delete(string name) => File.Delete(Path.Combine(folder, name));

    public Outcome Mdl(params string[] args) => Run(mdl, args);

    public Outcome Peer(string program, params string[] args) => Run(Path.Combine(peers, program), args);

    public Process StartMdl(params string[] args) => Start(mdl, args);

    /// <summary>Runs mdl as for the first time, so that Roslyn's share counts.</summary>
    public Outcome WithoutCache(params string[] args)
    {
        EmptyCache();
        return Mdl(args);
    }

    public void EmptyCache()
    {
        if (Directory.Exists(Path.Combine(folder, "cache")))
        {
            Directory.Delete(Path.Combine(folder, "cache"), recursive: true);
        }
    }

    /// <summary>Runs mdl under a parent that can ask the system for its peak memory.</summary>
    public double Megabytes(params string[] args) =>
        double.Parse(Peer("python", [Source("peak_memory.py"), mdl, .. args]).Output, CultureInfo.InvariantCulture);

    /// <summary>Runs mdl once more, for the row of its command's peak memory.</summary>
    public void Weigh(string work, params string[] args)
    {
        var megabytes = Megabytes(args);
        peaks[args[0]] = megabytes > peaks.GetValueOrDefault(args[0]).Megabytes ? (megabytes, work) : peaks[args[0]];
    }

    public IEnumerable<Measurement> Memory() =>
        peaks.Select(peak => Measurement.Under($"peak memory of `mdl {peak.Key}`", $"most for {peak.Value.Work}", peak.Value.Megabytes, 250, "MB"));

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private Process Start(string program, string[] args) => Process.Start(new ProcessStartInfo(program, args)
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment = { ["MDL_CACHE_DIR"] = Path.Combine(folder, "cache"), ["XDG_CONFIG_HOME"] = Path.Combine(folder, "config"), ["OPENBLAS_NUM_THREADS"] = "1" },
    })!;

    private Outcome Run(string program, string[] args)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(program, args);
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? new Outcome(clock.Elapsed.TotalSeconds, output)
            : throw new InvalidOperationException($"{program} {string.Join(' ', args)} ended with {process.ExitCode}:\n{error.Result}");
    }
}
