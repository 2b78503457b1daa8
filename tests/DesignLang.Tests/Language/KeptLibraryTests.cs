using System.Text;
using DesignLang.Compiler;
using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Output;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Language;

/// <summary><c>mdl watch</c> keeps the checked library from one save to the next, and nothing may show that it does.</summary>
public class KeptLibraryTests
{
    [Fact]
    public void Whatever_was_checked_before_a_script_gives_the_same_code_and_diagnostics()
    {
        string[] folders = ["samples", "tests/language", "docs/library/examples"];
        var paths = folders.SelectMany(folder => Repository.Files(folder, "*.mdl")).Select(Repository.PathOf).ToArray();
        new Random(21).Shuffle(paths);
        var (keeping, fresh) = (new Workspace(new Script.Files([])) { KeepsLibrary = true }, new Workspace(new Script.Files([])));

        Assert.All(paths, path => Assert.Equal(Outcome(fresh, path), Outcome(keeping, path)));
    }

    [Fact]
    public void An_element_that_extends_one_of_the_library_leaves_no_mark_on_it()
    {
        var files = new Editable { ["lib.mdl"] = "element Rod {\n  t: Number\n  a: Number\n  y = 2 * t\n}" };
        var workspace = new Workspace(files) { KeepsLibrary = true };
        files["a.mdl"] = "element Tube extends Rod {\n  z = if t > 1 then a else 0\n}\nz = Tube { t = 0 }.z";
        Assert.Equal(0, Run(workspace)["z"]);

        files["a.mdl"] = "a = Rod { t = 1 }\nb = Rod { t = 2 }";
        Assert.Equal(Outcome(new Workspace(files), "a.mdl"), Outcome(workspace, "a.mdl"));
    }

    [Fact]
    public void A_change_of_the_library_or_of_its_tables_is_seen()
    {
        var files = new Editable { ["lib.mdl"] = "table t = \"t.csv\"\nfn f() = 2 * sum(t.x)", ["t.csv"] = "x\n1\n2\n", ["a.mdl"] = "y = f()" };
        var workspace = new Workspace(files) { KeepsLibrary = true };
        Assert.Equal(6, Run(workspace)["y"]);

        files["t.csv"] = "x\n1\n4\n";
        Assert.Equal(10, Run(workspace)["y"]);

        files["lib.mdl"] = "fn f() = 1 + 1 mm";
        Run(workspace).Fails();
        Run(workspace).Fails();
    }

    private static Script Run(Workspace workspace) => Script.Run(DeepStack.Run(() => workspace.Check("a.mdl")));

    private static string Outcome(Workspace workspace, string path) => DeepStack.Run(() =>
    {
        var compilation = workspace.Check(path);
        return DiagnosticText.Of(compilation.Diagnostics) + (compilation.HasErrors ? "" : Spelled(compilation.Generate()));
    });

    private static string Spelled(GeneratedScript script) => string.Join('\n', [
        .. script.Sources,
        .. script.Pieces.Select(piece => string.Join(' ', [.. piece.Indexes, .. piece.Callees, .. piece.Numbers, .. piece.Texts])),
        .. script.Info.Sites,
        .. script.Info.Frames.SelectMany(frame => frame.Members).Select(member => $"{member.Name} {member.Role} {member.Needs is null}"),
        .. script.Info.Entries.OfType<ValueEntry>().Select(entry => entry.Name)]);

    private sealed class Editable : Dictionary<string, string>, ISourceReader
    {
        public IReadOnlyList<string> LibraryFiles => ["lib.mdl"];

        public FileContent Read(string path) => TryGetValue(path, out var text) ? new(Encoding.UTF8.GetBytes(text)) : new(null, "there is no such file");
    }
}
