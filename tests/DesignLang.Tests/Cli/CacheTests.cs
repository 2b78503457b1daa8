using DesignLang.Engine.Caching;
using DesignLang.Engine.Files;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Cli;

public sealed class CacheTests : IDisposable
{
    private readonly Sandbox box = new();

    public CacheTests() => box.Cache = new CacheFolder(box.PathOf("cache"));

    private string Entry => Directory.GetFiles(box.PathOf("cache"), "*.script", SearchOption.AllDirectories).Single();

    private bool IsCached => new ScriptCache(box.Cache!).Find(box.PathOf("a.mdl"), new FilesRead(), () => throw new InvalidOperationException()).Script is not null;

    public void Dispose() => box.Dispose();

    [Fact]
    public void An_unchanged_script_runs_without_the_compiler_whatever_is_set()
    {
        // A copy of the program whose compiler cannot be loaded any more, though it looks the same from outside.
        string[] needed = ["mdl.", "DesignLang.", "Antlr4.", "Microsoft.CodeAnalysis.", "System.CommandLine.", "Sep.", "csFastFloat."];
        Directory.CreateDirectory(box.PathOf("tool"));
        foreach (var file in new DirectoryInfo(AppContext.BaseDirectory).GetFiles().Where(file => needed.Any(start => file.Name.StartsWith(start, StringComparison.Ordinal))))
        {
            file.CopyTo(box.PathOf("tool/" + file.Name));
        }

        box.Write("a.mdl", "input d = 2 mm\nA = d^2\n");
        Assert.Contains("4 mm", box.Dotnet("tool/mdl.dll", "run", "a.mdl").Out);
        foreach (var name in new[] { "DesignLang.Compiler", "Antlr4.Runtime.Standard", "Microsoft.CodeAnalysis", "Microsoft.CodeAnalysis.CSharp" })
        {
            var file = new FileInfo(box.PathOf($"tool/{name}.dll"));
            var time = file.LastWriteTimeUtc;
            File.WriteAllBytes(file.FullName, new byte[file.Length]);
            File.SetLastWriteTimeUtc(file.FullName, time);
        }

        Assert.Equal(9e-6, box.Dotnet("tool/mdl.dll", "run", "--format", "json", "--set", "d=3 mm", "a.mdl").Si("A"), 1e-18);

        File.SetLastWriteTimeUtc(box.PathOf("tool/DesignLang.Compiler.dll"), DateTime.UnixEpoch);
        Assert.Contains("MDL0841", box.Dotnet("tool/mdl.dll", "run", "a.mdl").Error);
    }

    [Theory]
    [InlineData("a.mdl", "use \"lib.mdl\"\nx = k + t[\"a\"].v + 4\n")]
    [InlineData("lib.mdl", "table t = \"t.csv\"\nk = 4\n")]
    [InlineData("t.csv", "key,v\na,4\n")]
    public void A_change_to_any_file_is_seen_even_at_the_same_size_and_time(string name, string text)
    {
        box.Write("t.csv", "key,v\na,1\n");
        box.Write("lib.mdl", "table t = \"t.csv\"\nk = 1\n");
        Assert.Equal(3, box.Run("use \"lib.mdl\"\nx = k + t[\"a\"].v + 1\n", "--format", "json").Si("x"));
        Assert.True(IsCached);

        var time = File.GetLastWriteTimeUtc(box.PathOf(name));
        File.SetLastWriteTimeUtc(box.Write(name, text), time);

        Assert.Equal(6, box.Mdl("run", "~/a.mdl", "--format", "json").Si("x"));
    }

    [Fact]
    public void The_library_s_files_are_part_of_the_key()
    {
        box.Run("s = materials[\"1018 CD\"].Sy\n");
        var files = new FilesRead();

        Assert.NotNull(new ScriptCache(box.Cache!).Find(box.PathOf("a.mdl"), files, () => throw new InvalidOperationException()).Script);
        Assert.Contains(files.All, file => file.Path.EndsWith("materials.mdl", StringComparison.Ordinal));
        Assert.Contains(files.All, file => file.Path.EndsWith("materials.csv", StringComparison.Ordinal));
    }

    [Fact]
    public void A_cached_run_repeats_the_compiler_s_warnings()
    {
        var first = box.Run("s = 200 mPa\n");

        Assert.True(IsCached);
        Assert.Contains("warning", first.Error);
        Assert.Equal(first, box.Mdl("run", "~/a.mdl"));
    }

    [Fact]
    public void Damage_anywhere_in_an_entry_changes_no_result()
    {
        var first = box.Run("x = 12345.678 mm\n");
        var whole = File.ReadAllBytes(Entry);
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            var damaged = whole[..(round % 2 == 0 ? whole.Length : random.Next(1, whole.Length))];
            damaged[random.Next(damaged.Length)] ^= (byte)random.Next(1, 256);
            File.WriteAllBytes(Entry, damaged);
            Assert.False(IsCached);
        }

        Assert.Equal(first, box.Mdl("run", "~/a.mdl"));
        Assert.True(IsCached);
    }

    [Fact]
    public void A_cache_that_cannot_be_written_changes_no_result()
    {
        box.Write("cache", "a file in the folder's place");

        Assert.Equal(new CommandOutcome(0, "x = 2\n", ""), box.Run("x = 1 + 1\n"));
    }

    [Fact]
    public void Runs_that_contend_for_an_entry_each_get_their_own_result()
    {
        box.Write("a.mdl", "input n = 0\nx = 2 * n\n");

        Parallel.For(0, 8, n => Assert.Equal(2 * n, box.Mdl("run", "~/a.mdl", "--format", "json", "--set", $"n={n}").Si("x")));
        Assert.True(IsCached);
    }

    [Fact]
    public void A_folder_that_others_can_reach_is_not_trusted()
    {
        box.Run("x = 1\n");
        Assert.True(IsCached);
        if (!OperatingSystem.IsWindows())
        {
            var folder = Path.GetDirectoryName(Entry)!;
            File.SetUnixFileMode(folder, File.GetUnixFileMode(folder) | UnixFileMode.OtherWrite);
            Assert.False(IsCached);
        }
    }

    [Fact]
    public void The_folder_stays_within_its_size_and_keeps_the_newest()
    {
        var folder = new CacheFolder(box.PathOf("small"), capacity: 10_000);
        for (var i = 0; i < 50; i++)
        {
            folder.Write($"{i}", new byte[1000]);
        }

        Assert.NotNull(folder.Read("49"));
        Assert.InRange(new DirectoryInfo(box.PathOf("small")).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length), 1000, 10_000);
    }

    [Fact]
    public void The_checksum_is_CRC_32C() => Assert.Equal(0xE3069283, CacheFolder.Checksum("123456789"u8));
}
