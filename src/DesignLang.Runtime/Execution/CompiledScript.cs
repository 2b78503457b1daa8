using System.Reflection;
using DesignLang.Runtime.Model;

namespace DesignLang.Runtime.Execution;

/// <summary>A script's code, loaded and ready to run any number of times, on any number of threads.</summary>
internal sealed class CompiledScript
{
    public const string Namespace = "DesignLang.Generated";
    public const string ClassName = "Script";
    public const string MethodName = "Run";
    public const string ResourceName = "script.info";

    private readonly Func<bool> body;

    /// <summary>For a built assembly, which has its data inside it.</summary>
    public CompiledScript(Assembly assembly)
        : this(ClassIn(assembly).GetMethod(MethodName)!.CreateDelegate<Action>(), ReadInfo(assembly.GetManifestResourceStream(ResourceName)!))
    {
    }

    public CompiledScript(Action run, ScriptInfo info)
    {
        Info = info;
        body = () =>
        {
            run();
            return true;
        };
    }

    public ScriptInfo Info { get; }

    // Assembly.GetType starts a parser of type names, which takes longer than most scripts do.
    public static Type ClassIn(Assembly assembly)
    {
        const int FirstTypeToken = 0x02000002;
        for (var token = FirstTypeToken; ; token++)
        {
            if (assembly.ManifestModule.ResolveType(token) is { Name: ClassName, Namespace: Namespace, IsNested: false } type)
            {
                return type;
            }
        }
    }

    public static ScriptInfo ReadInfo(Stream stream, Func<ScriptInfo>? original = null)
    {
        using var reader = new ScriptInfoReader(stream, original);
        return reader.ReadInfo();
    }

    /// <summary>Runs on the calling thread. A long chain of calls needs a <see cref="DeepStack"/>.</summary>
    public RunResult Run(RunOptions? options = null)
    {
        var evaluation = Evaluate(options ?? new RunOptions());
        if (evaluation.Chances is not null)
        {
            ChanceDoubts.Mark(evaluation, Evaluate);
        }

        return new RunResult(evaluation);
    }

    private Evaluation Evaluate(RunOptions options)
    {
        var evaluation = new Evaluation(Info, options);
        evaluation.Invoke(body, out _);
        return evaluation;
    }
}
