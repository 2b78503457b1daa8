using DesignLang.Compiler;
using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Formatting;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Engine.Caching;
using DesignLang.Engine.Files;
using DesignLang.Reports.Tracing;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Linking;
using DesignLang.Runtime.Model;

namespace DesignLang.Engine.Loading;

/// <summary>The compiler, set to work on the disk. It keeps what it has parsed from one script to the next.</summary>
internal sealed class ScriptCompiler(FilesRead files, StartupProfile? profile, CacheFolder? cache = null)
{
    private static int isWarm, hasRehearsed;

    private readonly CodeCache lasting = new(cache is null ? null : new ImageStore(cache));
    private readonly CodeCache unloading = new(unloads: true);

    public Workspace Workspace { get; } = new(new DiskReader(files));

    /// <summary>Set by a command that compiles again and again, so that earlier scripts leave the memory.</summary>
    public bool Unloads { get; set; }

    /// <summary>Where compiled code lasts from one process to the next; null without a cache.</summary>
    public IImageStore? Images => cache is null ? null : new ImageStore(cache);

    public CodeCache Code => Unloads ? unloading : lasting;

    /// <summary>Starts Roslyn on another thread, so that it is ready when the script has been checked.</summary>
    public void WarmUp()
    {
        profile?.Start();
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref isWarm, 1) == 0)
        {
            new Thread(RoutineBatch.WarmUp) { IsBackground = true }.Start();
        }
    }

    /// <summary>Once in a process, compiles a trifle on another thread until .NET has optimized Roslyn, which takes it thirty calls.</summary>
    public static void Rehearse(CancellationToken stop)
    {
        const int Rounds = 50, PauseMilliseconds = 20;
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref hasRehearsed, 1) == 0)
        {
            new Thread(Repeat) { IsBackground = true }.Start();
        }

        void Repeat()
        {
            for (var round = 0; round < Rounds && !stop.IsCancellationRequested; round++)
            {
                RoutineBatch.WarmUp();
                Thread.Sleep(PauseMilliseconds);
            }
        }
    }

    /// <summary>A script's text.</summary>
    /// <exception cref="RefusalException">It cannot be read, or is no script.</exception>
    public static SourceFile ReadScript(string path)
    {
        List<Diagnostic> errors = [];
        return new SourceLoader(new DiskReader()).Read(path, isLibrary: false, isScript: true, null, errors) ?? throw new RefusalException(errors);
    }

    /// <summary>A script's text in the one style.</summary>
    /// <exception cref="RefusalException">It has a syntax error.</exception>
    public static string Format(SourceFile file) =>
        ScriptFormatter.Format(file) ?? throw new RefusalException(ScriptParser.Parse(file).Diagnostics);

    /// <summary>Checks a script as it is on the disk now; it may have errors.</summary>
    public Compilation Diagnose(string path)
    {
        files.Forget();
        return Workspace.Check(path);
    }

    /// <summary>Checks a script that is about to be compiled.</summary>
    /// <exception cref="RefusalException">It has errors.</exception>
    public Compilation Check(string path)
    {
        WarmUp();
        return WithoutErrors(Diagnose(path));
    }

    public CompiledScript Compile(Compilation compilation) => Code.Load(compilation.Generate());

    /// <summary>Runs a script so that its working can be shown.</summary>
    /// <exception cref="RefusalException">It has errors, or a setting does not fit it.</exception>
    public TracedRun Trace(string path, RunArguments arguments) => new(new TracedScript(Check(path), Code), arguments);

    /// <summary>Compiles from the files as the cache has just read them: a pipe cannot be read twice.</summary>
    /// <param name="needsRoslyn">A guess.</param>
    public (LinkedCode Code, ScriptInfo Info) Link(string path, bool needsRoslyn)
    {
        // The start-up profile already keeps a second core busy, and a third thread on two cores only gets in the way.
        if (needsRoslyn && (profile is not { IsPlaying: true } || Environment.ProcessorCount > 2))
        {
            WarmUp();
        }

        var script = WithoutErrors(Workspace.Check(path)).Generate();
        return (Code.Link(script), script.Info);
    }

    /// <summary>The data of a script that the cache holds, made anew from the files as the cache has read them.</summary>
    public ScriptInfo InfoOf(string path) => DeepStack.Run(() => new Workspace(new DiskReader(files)).Check(path).Generate().Info);

    private static Compilation WithoutErrors(Compilation compilation) => compilation.HasErrors ? throw new RefusalException(compilation.Diagnostics) : compilation;
}
