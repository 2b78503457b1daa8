using DesignLang.Runtime.Hosting;
using DesignLang.Runtime.Output;

namespace DesignLang.Reports;

/// <summary>The manual's entry for each diagnostic, which travels inside this assembly.</summary>
internal static class DiagnosticManual
{
    private const string Folder = "diagnostics/", Fence = "```", Heading = "## ";

    /// <param name="code">Such as <c>MDL0201</c>, <c>mdl0201</c> or <c>201</c>.</param>
    /// <exception cref="RefusalException">There is no such code.</exception>
    public static void Write(string code, TextWriter output, Palette palette)
    {
        var digits = code.StartsWith("MDL", StringComparison.OrdinalIgnoreCase) ? code[3..] : code;
        var lines = Find($"{Heading}MDL{digits.PadLeft(4, '0')}:") ?? throw new RefusalException(ReportErrors.UnknownCode(code));
        var inExample = false;
        output.WriteLine(palette.Strong(lines[0][Heading.Length..]));
        foreach (var line in lines.Skip(1))
        {
            if (!line.StartsWith(Fence, StringComparison.Ordinal))
            {
                output.Write(inExample ? $"    {line}".TrimEnd() + output.NewLine : line.Length > 0 ? output.NewLine + line + output.NewLine : "");
            }
            else if (inExample = !inExample)
            {
                output.WriteLine(Caption(line[Fence.Length..].Split(' '), palette, output.NewLine));
            }
        }
    }

    private static string Caption(string[] words, Palette palette, string newLine)
    {
        var which = words.ElementAtOrDefault(1) switch { "wrong" => palette.Bad("Wrong"), "right" => palette.Good("Right"), "both" => "In both", _ => "Example" };
        return words[0] == "args" ? "  run with:" : $"{newLine}{which}{(words.Length > 2 ? $", in {words[2]}" : "")}:";
    }

    private static List<string>? Find(string heading)
    {
        var assembly = typeof(DiagnosticManual).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            var lines = reader.ReadToEnd().ReplaceLineEndings("\n").Split('\n').SkipWhile(line => !line.StartsWith(heading, StringComparison.Ordinal));
            if (lines.TakeWhile((line, i) => i == 0 || !line.StartsWith(Heading, StringComparison.Ordinal)).ToList() is [_, ..] entry)
            {
                return entry;
            }
        }

        return null;
    }
}
