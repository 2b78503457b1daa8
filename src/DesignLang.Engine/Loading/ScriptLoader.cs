using DesignLang.Engine.Caching;
using DesignLang.Engine.Files;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Model;

namespace DesignLang.Engine.Loading;

/// <summary>Gets a script ready to run: from the cache without loading the compiler, or else by compiling it.</summary>
internal sealed class ScriptLoader(CacheFolder? folder, StartupProfile? profile = null)
{
    private readonly CacheFolder? folder = folder;
    private readonly ScriptCache? cache = folder is null ? null : new(folder);
    private ScriptCompiler? compiler;

    /// <summary>What the latest script was made from.</summary>
    public FilesRead Files { get; } = new();

    /// <summary>For the commands that need the typed tree as well, and so cannot use the cache.</summary>
    public ScriptCompiler Compiler => compiler ??= new ScriptCompiler(Files, profile, folder);

    /// <exception cref="RefusalException">The script has errors.</exception>
    public CompiledScript Load(string path)
    {
        Files.Forget();
        var original = new Lazy<ScriptInfo>(() => Compiler.InfoOf(path));
        var found = cache?.Find(path, Files, () => original.Value) ?? CachedScript.None;
        return found.Script ?? Compile(path, needsRoslyn: !found.MayKeepCode);
    }

    // Measured data needs the memory that Roslyn has left behind.
    private static void MakeRoomFor(ScriptInfo info)
    {
        const int ManyRows = 100_000;
        if (info.Tables.Any(table => table.Count > ManyRows))
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private CompiledScript Compile(string path, bool needsRoslyn)
    {
        if (needsRoslyn)
        {
            profile?.Start();
        }
        else
        {
            profile?.StartCheck(path);
        }

        var (code, info) = Compiler.Link(path, needsRoslyn);
        profile?.Save(hasCompiled: Compiler.Code.Compilations > 0);
        if (Compiler.Code.Compilations > 0)
        {
            MakeRoomFor(info);
        }

        cache?.Store(path, Files, code, info);
        return new CompiledScript(code.Run, info);
    }
}
