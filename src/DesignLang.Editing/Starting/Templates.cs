using System.Text;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Engine.Files;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Hosting;

namespace DesignLang.Editing.Starting;

/// <summary>The samples, which travel inside the program as scripts to start from.</summary>
internal static class Templates
{
    public const string Blank = "blank";

    private static readonly EmbeddedFiles Samples = new(typeof(Templates).Assembly, "samples");

    /// <summary>The blank one first, and then by group. A script that is only a piece of another is left out.</summary>
    public static IReadOnlyList<Template> All => field ??= List();

    /// <exception cref="RefusalException">There is none.</exception>
    public static Template Named(string name) => Find(name) ?? throw new RefusalException(Diagnostic.Error(
        "MDL1505",
        null,
        $"there is no template `{name}`",
        Spelling.Suggest(name, All.Select(template => template.Name)) is { } near ? $"did you mean `{near}`?" : "`mdl new` alone lists them"));

    public static Template? Find(string name) => All.FirstOrDefault(template => template.Name == name);

    public static string FileNameOf(string name) => name.EndsWith(".mdl", StringComparison.OrdinalIgnoreCase) ? name : name + ".mdl";

    private static List<Template> List()
    {
        var scripts = Samples.Paths.Where(path => path.EndsWith(".mdl", StringComparison.Ordinal)).Select(path => new Template(Samples, path)).ToList();
        var pieces = scripts.SelectMany(script => script.Pieces).ToHashSet();
        return
        [
            .. scripts.Where(script => !pieces.Contains(script.Path))
                .OrderBy(script => script.Name != Blank).ThenBy(script => script.Group, StringComparer.Ordinal),
        ];
    }
}

/// <param name="path">Among the samples.</param>
internal sealed class Template(EmbeddedFiles samples, string path)
{
    public string Path => path;

    /// <summary>The <c>main.mdl</c> of a machine goes by its folder's name.</summary>
    public string Name => System.IO.Path.GetFileNameWithoutExtension(path) is not "main" and var stem ? stem : Group;

    /// <summary>Its folder among the samples; empty for those at the top.</summary>
    public string Group => FolderOf(path).TrimEnd('/');

    /// <summary>The first sentence of its opening comment.</summary>
    public string Description
    {
        get
        {
            var comment = string.Join(' ', TextOf(path).Split('\n').TakeWhile(line => line.StartsWith('#')).Select(line => line[1..].Trim()));

            // A point before a number ends an abbreviation, as in "No. 140".
            var sentences = comment.Split(". ");
            return string.Join(". ", sentences.TakeWhile((text, i) => i == 0 || text is [>= '0' and <= '9', ..])).TrimEnd('.');
        }
    }

    /// <summary>The samples that it names, and those that they name.</summary>
    public List<string> Pieces => [.. NamedBy(path).Distinct()];

    /// <summary>Writes it with its pieces beside it, and gives the paths that were written. No file is replaced.</summary>
    /// <param name="approve">Told of every path before anything is written, and may refuse it.</param>
    /// <exception cref="RefusalException">A file is in the way, or cannot be written.</exception>
    public List<string> CopyTo(string target, Action<string>? approve = null)
    {
        var home = System.IO.Path.GetDirectoryName(target) ?? "";
        var copies = Pieces.Select(piece => (Path: System.IO.Path.Join(home, Beside(piece)), Bytes: samples.Read(piece)!)).ToList();
        copies.Add((target, samples.Read(path)!));
        copies.ForEach(copy => approve?.Invoke(copy.Path));

        // A table that an earlier copy brought serves this one too.
        copies.RemoveAll(copy => copy.Path != target && FileSnapshot.Take(copy.Path).HasSameContent(new(copy.Path, copy.Bytes)));
        if (copies.FindLast(copy => System.IO.Path.Exists(copy.Path)).Path is { } taken)
        {
            var help = taken == target ? "choose another name" : "the template needs a file of that name, so start it in a new folder";
            throw new RefusalException(Diagnostic.Error("MDL1506", null, $"`{System.IO.Path.GetFileName(taken)}` is there already", help));
        }

        copies.ForEach(copy => AtomicFile.Write(copy.Path, copy.Bytes));
        return copies.ConvertAll(copy => copy.Path);
    }

    private static string FolderOf(string sample) => sample[..(sample.LastIndexOf('/') + 1)];

    private string Beside(string piece) => piece[FolderOf(path).Length..];

    private string TextOf(string sample) => Encoding.UTF8.GetString(samples.Read(sample)!);

    // Any text that is the path of a sample counts, which finds a logo as well as a table or a part.
    private IEnumerable<string> NamedBy(string script) =>
        from token in Scanner.Scan(new SourceFile(script, TextOf(script)))
        let named = FolderOf(script) + token.Span.Text.Trim('"')
        where token.Span.Text.StartsWith('"') && named != script && samples.Paths.Contains(named)
        from piece in (named.EndsWith(".mdl", StringComparison.Ordinal) ? NamedBy(named) : []).Prepend(named)
        select piece;
}
