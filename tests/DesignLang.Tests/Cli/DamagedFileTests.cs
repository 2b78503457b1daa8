using System.IO.Compression;
using System.Text;
using DesignLang.Tests.Reports;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Cli;

/// <summary>Each kind of file that a command reads is damaged at random. The command works or says why not, and never faults.</summary>
public sealed class DamagedFileTests : IDisposable
{
    private const string InternalError = "MDL0841";

    private static readonly string[] Scraps =
    [
        "", "0", "-1", "99999999999", "1e999", "NaN", "null", "true", "\"", "\"\"", "<", ">", "/", "&", "&#0;", "=", ",", ";", ":", "\n", "\0",
        "[", "]", "{", "}", "[]", "{}", "%", "mm", "é", "\\ud800", "../", "XFD1048577",
    ];

    private readonly Sandbox box = new();

    public DamagedFileTests() => box.Cache = new(box.PathOf("cache"));

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_workbook_with_any_of_its_parts_damaged()
    {
        var saved = Read("tests/language/catalog.xlsx");
        box.Write("a.mdl", "table t = \"t.xlsx\" columns { key = \"Designation\", bore [mm] = \"d\", share }\nx = max(t.bore)");
        Try("t.xlsx", 150, random => random.Next(4) == 0 ? Damaged(saved, random) : WithDamagedPart(saved, random), "check", "~/a.mdl");
    }

    [Fact]
    public void A_drawing_or_a_picture()
    {
        var drawing = Read("samples/hoist/arrangement.svg");
        box.Write("svg.mdl", "figure \"f.svg\"");
        box.Write("png.mdl", "figure \"f.png\"");
        byte[] jpeg = [0xFF, 0xD8, 0xFF, 0xE0, 0, 4, 0, 0, 0xFF, 0xC0, 0, 11, 8, 0, 20, 0, 30, 1, 1, 0x11, 0, 0xFF, 0xD9];
        foreach (var sheet in new[] { "~/a.html", "~/a.docx" })
        {
            Try("f.svg", 20, random => Damaged(drawing, random), "report", "~/svg.mdl", "-o", sheet);
            Try("f.png", 20, random => Damaged(random.Next(2) == 0 ? Filing.Png : jpeg, random), "report", "~/png.mdl", "-o", sheet);
        }
    }

    [Fact]
    public void The_stored_results_of_a_run()
    {
        var results = box.Run("input F = 2 kN +- 1 N\nxs = [1 mm, 2 mm]\nrow = materials[\"1018 CD\"]\nload = Load { x = 1 m, Fy = F }\ncheck highest(F) < 3 kN", "--format", "json");
        box.Write("new.json", results.Out);
        Try("old.json", 300, random => Damaged(Encoding.UTF8.GetBytes(results.Out), random), "diff", "~/old.json", "~/new.json");
    }

    [Fact]
    public void A_file_of_cases()
    {
        var cases = Read("samples/sweeps/hoist_cases.csv");
        var script = Repository.PathOf("samples/sweeps/hoist_pin.mdl");
        Try("cases.csv", 100, random => Damaged(cases, random), "sweep", script, "--cases", "~/cases.csv", "-o", "~/rows.csv");
    }

    private static byte[] Read(string path) => File.ReadAllBytes(Repository.PathOf(path));

    private static byte[] Damaged(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
        {
            var at = random.Next(bytes.Length);
            var end = Math.Min(bytes.Length, at + random.Next(8));
            var scrap = Encoding.UTF8.GetBytes(Scraps[random.Next(Scraps.Length)]);
            bytes = random.Next(12) switch
            {
                0 => bytes[..at],
                1 or 2 or 3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                4 or 5 or 6 or 7 => WithOtherValue(bytes, at, scrap),
                _ => [.. bytes[..at], .. scrap, .. bytes[end..]],
            };
        }

        return bytes;
    }

    // Replaces the next value of JSON or XML, so that the file often stays well formed and the reader gets further.
    private static byte[] WithOtherValue(byte[] bytes, int at, byte[] scrap)
    {
        var start = at + bytes.AsSpan(at).IndexOfAny(":\">"u8) + 1;
        var length = bytes.AsSpan(start).IndexOfAny(",}\"<\n"u8);
        return [.. bytes[..start], .. scrap, .. bytes[(start + Math.Max(0, length))..]];
    }

    private static byte[] WithDamagedPart(byte[] package, Random random)
    {
        using var bytes = new MemoryStream();
        bytes.Write(package);
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = archive.Entries[random.Next(archive.Entries.Count)].Open();
            var content = new byte[part.Length];
            part.ReadExactly(content);
            part.SetLength(0);
            part.Write(Damaged(content, random));
        }

        return bytes.ToArray();
    }

    private void Try(string file, int rounds, Func<Random, byte[]> damage, params string[] command)
    {
        var (faults, worked) = (new List<string>(), 0);
        for (var round = 0; round < Fuzz.Rounds(rounds); round++)
        {
            File.WriteAllBytes(box.PathOf(file), damage(new Random(round)));
            var outcome = box.Mdl(command);
            worked += outcome.Status < 2 ? 1 : 0;
            if (outcome.Error.Contains(InternalError) || (outcome.Status == 2 && !outcome.ToString().Contains("MDL")))
            {
                faults.Add($"{file}, round {round}: {outcome.Error}");
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n", faults.DistinctBy(fault => fault.Split('\n')[0].Split(':', 2)[1]).Take(12)));
        Assert.InRange(worked, 1, Fuzz.Rounds(rounds) - 1);
    }
}
