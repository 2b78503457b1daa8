namespace DesignLang.Engine.Files;

/// <summary>
/// Waits until a file is no longer what was read. It watches folders and not files, because many editors save by renaming,
/// and it also looks twice a second, because a network drive or a folder that does not exist yet raises no events.
/// </summary>
internal sealed class FileWatch : IDisposable
{
    private const int PollMilliseconds = 500;
    private const int QuietMilliseconds = 1;
    private const int LongestSaveMilliseconds = 100;

    private readonly Dictionary<string, FileSystemWatcher> watchers = [];
    private readonly ManualResetEventSlim stirred = new();

    /// <returns>The path of the first file that has changed.</returns>
    /// <exception cref="OperationCanceledException">It was told to stop.</exception>
    public string WaitForChange(IReadOnlyCollection<FileSnapshot> files, CancellationToken stop)
    {
        var paths = files.Where(file => file.Path.Length > 0).Select(file => RealPath(file.Path)).ToList();
        foreach (var folder in paths.Select(Path.GetDirectoryName).OfType<string>().Where(folder => !watchers.ContainsKey(folder)))
        {
            Watch(folder);
        }

        var (seen, wasStirred) = ("", false);
        while (true)
        {
            // A file system's clock may be too coarse to tell two saves apart, so after an event the contents decide.
            stirred.Reset();
            var stamps = wasStirred ? "" : string.Join(' ', paths.Select(Stamp));
            if ((wasStirred || stamps != seen) && FirstChanged(files) is { } changed)
            {
                AwaitContent(changed, stop);
                return changed.Path;
            }

            (seen, wasStirred) = (stamps, stirred.Wait(PollMilliseconds, stop));
            Thread.Sleep(QuietMilliseconds);
        }
    }

    /// <summary>Differs after a file has been written, made or deleted.</summary>
    public static string Stamp(string path) =>
        new FileInfo(RealPath(path)) is { Exists: true } file ? $"{file.Length}@{file.LastWriteTimeUtc.Ticks}" : "-";

    public void Dispose()
    {
        foreach (var watcher in watchers.Values)
        {
            watcher.Dispose();
        }
    }

    private static FileSnapshot? FirstChanged(IEnumerable<FileSnapshot> files) =>
        files.Select(old => FileSnapshot.Take(old.Path) is var now && !now.HasSameContent(old) ? now : null).FirstOrDefault(now => now is not null);

    private static string RealPath(string path)
    {
        try
        {
            return AtomicFile.Target(path);
        }
        catch (Exception fault) when (FileProblem.Is(fault))
        {
            return Environment.CurrentDirectory;
        }
    }

    // In the middle of a save, a file is empty or gone.
    private void AwaitContent(FileSnapshot file, CancellationToken stop)
    {
        var end = Environment.TickCount64 + LongestSaveMilliseconds;
        while (file.Bytes is not { Length: > 0 } && end - Environment.TickCount64 is > 0 and var left && stirred.Wait((int)left, stop))
        {
            Thread.Sleep(QuietMilliseconds);
            stirred.Reset();
            file = FileSnapshot.Take(file.Path);
        }
    }

    private void Watch(string folder)
    {
        try
        {
            var watcher = watchers[folder] = new FileSystemWatcher(folder);
            watcher.Changed += (_, _) => stirred.Set();
            watcher.Created += (_, _) => stirred.Set();
            watcher.Renamed += (_, _) => stirred.Set();
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception fault) when (FileProblem.Is(fault))
        {
            // Polling still finds the change.
        }
    }
}
