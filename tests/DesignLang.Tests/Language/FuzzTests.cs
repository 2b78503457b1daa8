using System.Text.RegularExpressions;
using DesignLang.Compiler;
using DesignLang.Compiler.Formatting;
using DesignLang.Compiler.Text;
using DesignLang.Engine.Outputs;
using DesignLang.Reports;
using DesignLang.Reports.Tracing;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Hosting;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Language;

/// <summary>
/// Mutates the checkout's scripts word by word, so that most still parse. Nothing may throw: whatever the checker accepts
/// must compile and run, and now and then it is also built, formatted and written as a sheet.
/// </summary>
public partial class FuzzTests
{
    private static readonly string[] Intruders =
    [
        "0", "[]", "true", "\"x\"", "fail(\"x\")", "?", "20 °C", "1 rev", "1e308", "-1", "materials", "[1, 2]", "1 .. 3", "given", "has", "default", "input", "sum", "0 mm",
        "Load { }", "materials[\"1018 CD\"]", "[[]]", "fail", "key", "minimize", "objective",
        "$\"{1 mm}\"", "$\"{", "~", "show", "lowest(1)", "chance(true)", "integrate(x for x in 0 .. 1)", "derivative(x for x = 1)", "for x in []",
    ];

    [Fact]
    public void Damaged_scripts_give_diagnostics_and_never_an_exception()
    {
        var rounds = Fuzz.Rounds(Fuzz.UsualRounds);
        string[] folders = ["samples", "tests/language", "stdlib", "docs/library/examples"];
        var originals = folders.SelectMany(folder => Repository.Files(folder, "*.mdl"))
            .Select(Repository.PathOf).Select(path => (Path: path + ".damaged", Text: File.ReadAllText(path))).ToList();
        var workspace = new Workspace(new Script.Files([]));
        var (faults, compiled) = (new List<string>(), 0);
        for (var round = 0; round < rounds; round++)
        {
            var random = new Random(round);
            var original = originals[random.Next(originals.Count)];
            var text = Mutate(original.Text, random, out var change);
            try
            {
                var script = Script.Run(workspace.Check(new SourceFile(original.Path, text)));
                compiled += script.Compiled is null ? 0 : 1;
                Assert.All(script.Diagnostics, diagnostic => Assert.NotNull(diagnostic.Location));
                Assert.All(script.Values.Values.OfType<double>(), value => Assert.True(double.IsFinite(value)));
                if (script.Compiled is not null && compiled % 4 == 0)
                {
                    TryOtherCommands(script);
                }
            }
            catch (Exception fault)
            {
                faults.Add($"{Path.GetFileName(original.Path)}, round {round}: {change}\n{fault}");
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Take(12)));
        Assert.InRange(compiled, rounds / 20, rounds);
    }

    private static void TryOtherCommands(Script script)
    {
        Assert.Equal(Found(script), Found(script.AsBuilt()));
        Assert.NotNull(ScriptFormatter.Format(script.Compilation.Script.File));
        var run = DeepStack.Run(() => new TracedRun(new TracedScript(script.Compilation, Script.Code), new RunArguments()));
        Assert.Equal(script.Result!.ExitStatus, run.Result.ExitStatus);
        foreach (var format in Enum.GetValues<SheetFormat>().Where(format => format != SheetFormat.Pdf))
        {
            Assert.NotEmpty(DeepStack.Run(() => SheetFiles.Render(format, run, new Provenance("0", [], []), new SheetOptions())));
        }

        static List<object> Found(Script each) => [.. each.Values.Values.OfType<double>(), .. each.Diagnostics.Select(found => found.Message)];
    }

    private static string Mutate(string text, Random random, out string change)
    {
        var words = WordPattern().Matches(text).Where(match => match.Value[0] != '#').ToList();
        var (victim, donor) = (words[random.Next(words.Count)], words[random.Next(words.Count)]);
        var alike = words.FindAll(word => char.IsLetter(word.Value[0]) == char.IsLetter(victim.Value[0]) && char.IsDigit(word.Value[0]) == char.IsDigit(victim.Value[0]));
        var (lineStart, lineEnd) = (text.LastIndexOf('\n', victim.Index) + 1, (text + "\n").IndexOf('\n', victim.Index));
        var (start, length, replacement) = random.Next(8) switch
        {
            0 => (victim.Index, victim.Length, ""),
            1 => (victim.Index, victim.Length, donor.Value),
            2 => (lineStart, lineEnd - lineStart, ""),
            3 => (lineStart, 0, text[lineStart..lineEnd] + "\n"),
            4 or 5 => (victim.Index, victim.Length, Intruders[random.Next(Intruders.Length)]),
            _ => (victim.Index, victim.Length, alike[random.Next(alike.Count)].Value),
        };
        change = $"`{text.Substring(start, length)}` became `{replacement}` in: {text[lineStart..lineEnd]}";
        return text.Remove(start, length).Insert(start, replacement);
    }

    [GeneratedRegex("""#.*|"[^"\n]*"|\d[\d.e]*( [a-zA-Z%°][\w*/^]*)?|\w+|[<>=!]=|->|\.\.|\S""")]
    private static partial Regex WordPattern();
}
