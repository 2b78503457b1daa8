using System.Globalization;
using System.Reflection;
using System.Text;
using DesignLang.Compiler;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Output;
using DesignLang.Tests.Support;

// In the tests' own namespace, where it hides the public DesignLang.Script.
namespace DesignLang.Tests;

/// <summary>A script that has been compiled and run in this process, against the checkout's library.</summary>
internal sealed class Script
{
    public const string FileName = "test.mdl";

    private readonly Dictionary<string, object> values = [];

    private Script(Compilation compilation, CompiledScript? compiled, string[] settings)
    {
        Compilation = compilation;
        Compiled = compiled;
        Result = compiled is null ? null : DeepStack.Run(() => compiled.Run(new RunArguments { Settings = settings }.OptionsFor(compiled.Info)));
        foreach (var entry in Result?.Info.Entries.OfType<ValueEntry>() ?? [])
        {
            Collect(ShownValue.Of(Result!, entry));
        }
    }

    /// <summary>One for all tests, which saves time and tries the sharing of code on every script.</summary>
    public static CodeCache Code { get; } = new() { Spare = int.MaxValue };

    public Compilation Compilation { get; }

    /// <summary>Null when the script does not compile.</summary>
    public CompiledScript? Compiled { get; }

    public RunResult? Result { get; }

    public IReadOnlyList<Diagnostic> Diagnostics => Result?.Diagnostics ?? Compilation.Diagnostics;

    /// <summary>By dotted name, in SI units.</summary>
    public IReadOnlyDictionary<string, object> Values => values;

    /// <summary>A quantity in SI units, such as <c>spring.k</c>.</summary>
    public double this[string name] => values.TryGetValue(name, out var value) ? (double)value : throw new KeyNotFoundException($"No value {name}.\n{this}");

    /// <param name="files">Files beside the script.</param>
    public static Compilation Check(string text, params (string Name, string Text)[] files) =>
        DeepStack.Run(() => new Workspace(new Files([(FileName, text), .. files])).Check(FileName));

    public static Script Run(string text, params (string Name, string Text)[] files) => Run(Check(text, files));

    /// <param name="path">Relative to the checkout.</param>
    public static Script RunFile(string path) =>
        Run(DeepStack.Run(() => new Workspace(new Files([])).Check(Repository.PathOf(path))));

    public static Script Run(Compilation compilation)
    {
        var script = new Script(compilation, compilation.HasErrors ? null : DeepStack.Run(() => Code.Load(compilation.Generate())), []);

        // Only the code of a build lets parts share their slots, so it is tried wherever there are parts.
        if (script.Result is not null && script.Result.Info.Entries.OfType<PartEntry>().Any())
        {
            Assert.Equal(script.Json(), script.AsBuilt().Json());
        }

        return script;
    }

    /// <summary>Runs the C# that <c>mdl build</c> writes.</summary>
    public Script AsBuilt() =>
        new(Compilation, DeepStack.Run(() => new CompiledScript(Assembly.Load(AssemblyCompiler.Compile(Compilation.GenerateReadable())))), []);

    /// <summary>All results and diagnostics, as <c>--format json</c> gives them.</summary>
    public string Json() => DeepStack.Run(() =>
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        new ResultJson(text).Write(Result, Diagnostics);
        return text.ToString();
    });

    /// <summary>Runs again without compiling, with settings as <c>--set</c> takes them.</summary>
    public Script With(params string[] settings) => new(Compilation, Compiled, settings);

    /// <summary>Asserts that there is no error and that every <c>expect</c> holds.</summary>
    public Script Holds()
    {
        Assert.False(Diagnostics.Any(diagnostic => diagnostic.IsError), ToString());
        var missed = Result!.Checks.Where(check => check is { IsExpect: true, Passed: false });
        Assert.False(missed.Any(), string.Join('\n', missed.Select(check => $"line {check.Location.Line}: {check.Text} (in SI: {string.Join(", ", check.Operands)})")));
        return this;
    }

    /// <summary>Asserts that there is exactly one error, and that its code, message or help has each of the words.</summary>
    public Diagnostic Fails(params string[] words) => Only(Severity.Error, words);

    public Diagnostic Warns(params string[] words) => Only(Severity.Warning, words);

    public override string ToString() => DiagnosticText.Of(Diagnostics);

    private Diagnostic Only(Severity severity, string[] words)
    {
        var found = Diagnostics.Where(diagnostic => diagnostic.Severity == severity).ToList();
        Assert.True(found.Count == 1, $"Wanted one {severity}, but got:\n{this}");
        Assert.All(words, word => Assert.True($"{found[0].Code} {found[0].Message} {found[0].Help}".Contains(word), $"No \"{word}\" in:\n{this}"));
        return found[0];
    }

    private void Collect(ShownValue? shown, string prefix = "")
    {
        if (shown is null)
        {
            return;
        }

        var name = prefix == "" || shown.Name.StartsWith('[') ? prefix + shown.Name : $"{prefix}.{shown.Name}";
        values[name] = shown.Value;
        foreach (var part in shown.HasParts ? shown.Parts() : [])
        {
            Collect(part, name);
        }
    }

    /// <summary>Files in memory, in front of those of the checkout.</summary>
    internal sealed class Files((string Name, string Text)[] files) : ISourceReader
    {
        public IReadOnlyList<string> LibraryFiles { get; } = [.. Repository.Files("stdlib", "*.mdl").Select(Repository.PathOf)];

        public FileContent Read(string path) =>
            Array.Find(files, file => file.Name == path.Replace('\\', '/')).Text is { } text ? new(Encoding.UTF8.GetBytes(text))
            : Path.IsPathRooted(path) && File.Exists(path) ? new(File.ReadAllBytes(path))
            : new(null, "there is no such file");
    }
}
