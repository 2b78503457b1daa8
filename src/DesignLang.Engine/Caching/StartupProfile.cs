using System.Globalization;
using System.Runtime;
using System.Text;
using DesignLang.Engine.Files;

namespace DesignLang.Engine.Caching;

/// <summary>
/// Most of a compilation's time goes to the JIT, for generic code in Roslyn that cannot be compiled ahead.
/// With the list of those methods from an earlier run, .NET compiles them on another core. A process can have only one.
/// </summary>
internal sealed class StartupProfile(CacheFolder folder) : IDisposable
{
    private const string OfCompiling = "startup.profile";

    private string? name;

    // .NET neither checks the file nor writes it atomically, so it gets a copy of its own.
    private string? copy;

    /// <summary>Whether an earlier run left a list, which is now being compiled.</summary>
    public bool IsPlaying { get; private set; }

    /// <summary>For a run that needs Roslyn.</summary>
    public void Start() => Start(OfCompiling);

    /// <summary>For one that only checks a script again. What that takes depends on the script, so each has a list of its own.</summary>
    public void StartCheck(string script)
    {
        var identity = $"{typeof(StartupProfile).Module.ModuleVersionId} {Path.GetFullPath(script)}";
        Start(CacheFolder.Checksum(Encoding.UTF8.GetBytes(identity)).ToString("x8", CultureInfo.InvariantCulture) + ".profile");
    }

    /// <summary>Stops, and keeps the list if this run did what the next should prepare for.</summary>
    public void Save(bool hasCompiled)
    {
        if (name == OfCompiling ? hasCompiled : !hasCompiled && !IsPlaying)
        {
            Stop(path => folder.Write(name!, File.ReadAllBytes(path)));
        }
    }

    public void Dispose() => Stop(_ => { });

    private static void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception fault) when (FileProblem.Is(fault))
        {
            // Without a profile, the start is only slower.
        }
    }

    private void Start(string list)
    {
        if (name is not null || folder.PrivatePath(list) is not { } path)
        {
            return;
        }

        name = list;
        Attempt(() =>
        {
            var temporary = Path.GetFullPath(AtomicFile.TemporaryName(path));
            var methods = folder.Read(name) ?? [];
            IsPlaying = methods.Length > 0;
            File.WriteAllBytes(temporary, methods);
            ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(temporary)!);
            ProfileOptimization.StartProfile(Path.GetFileName(temporary));
            File.Delete(copy = temporary);
        });
    }

    private void Stop(Action<string> use)
    {
        if (Interlocked.Exchange(ref copy, null) is { } path)
        {
            ProfileOptimization.StartProfile(null);
            Attempt(() => use(path));
            Attempt(() => File.Delete(path));
        }
    }
}
