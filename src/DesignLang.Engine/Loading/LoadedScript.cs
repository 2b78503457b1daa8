using DesignLang.Compiler;
using DesignLang.Compiler.Emit;
using DesignLang.Engine.Files;
using DesignLang.Engine.Outputs;
using DesignLang.Reports;
using DesignLang.Reports.Tracing;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Hosting;

namespace DesignLang.Engine.Loading;

/// <summary>What stands behind a public script: its compilation, and its code once that is needed. Nothing else refers to that code.</summary>
internal sealed class LoadedScript
{
    private readonly PackagedReader files;

    // A compilation serves one thread at a time, while its code serves any number.
    private readonly Lock turn = new();
    private readonly Compilation? compilation;
    private readonly Lazy<CompiledScript>? code;
    private TracedScript? tracedCode;

    public LoadedScript(string path, PackagedReader files, CancellationToken cancellation)
    {
        this.files = files;
        try
        {
            cancellation.ThrowIfCancellationRequested();
            var checkedScript = new Workspace(files).Check(path);
            Diagnostics = checkedScript.Diagnostics;
            cancellation.ThrowIfCancellationRequested();
            if (!checkedScript.HasErrors)
            {
                var generated = checkedScript.Generate();
                Inputs = InputField.In(checkedScript, generated.Info);
                code = new(() => new CodeCache(unloads: true).Load(generated));
                compilation = checkedScript;
            }
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            Diagnostics = Printer.Explain(fault);
        }
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public IReadOnlyList<InputField> Inputs { get; } = [];

    /// <exception cref="RefusalException">It has errors, or a setting does not fit it.</exception>
    public RunResult Run(RunArguments arguments, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var script = code?.Value ?? throw new RefusalException(Diagnostics);
        var result = script.Run(arguments.OptionsFor(script.Info) with { Cancellation = cancellation });
        cancellation.ThrowIfCancellationRequested();
        return result;
    }

    /// <exception cref="RefusalException">It has errors, or a setting does not fit it.</exception>
    public byte[] Sheet(SheetFormat format, RunArguments arguments, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var run = new TracedRun(Traced(), arguments, cancellation);
        lock (turn)
        {
            var provenance = new Provenance(SheetFiles.Version, files.Sources, PackagedReader.LibraryContents);
            var sheet = SheetFiles.Render(format, run, provenance, new SheetOptions(), cancellation);
            cancellation.ThrowIfCancellationRequested();
            return sheet;
        }
    }

    /// <summary>Gives the path.</summary>
    public string WriteSheet(string path, RunArguments arguments, CancellationToken cancellation)
    {
        AtomicFile.Write(path, Sheet(SheetFiles.FormatOf(path), arguments, cancellation));
        return path;
    }

    private TracedScript Traced()
    {
        lock (turn)
        {
            return tracedCode ??= new TracedScript(compilation ?? throw new RefusalException(Diagnostics), new CodeCache(unloads: true));
        }
    }
}
