namespace DesignLang.Tests.Support;

/// <summary>Compares text with a committed file. With MDL_UPDATE_SNAPSHOTS=1 it rewrites the file instead, for review in the diff.</summary>
internal static class Snapshot
{
    /// <param name="path">Relative to the checkout.</param>
    public static void Matches(string path, string actual)
    {
        var file = Repository.PathOf(path);
        if (Environment.GetEnvironmentVariable("MDL_UPDATE_SNAPSHOTS") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            File.WriteAllText(file, actual);
        }

        Assert.True(File.Exists(file), $"{path} is missing: run the tests with MDL_UPDATE_SNAPSHOTS=1.");
        Assert.Equal(File.ReadAllText(file).ReplaceLineEndings("\n"), actual);
    }
}
