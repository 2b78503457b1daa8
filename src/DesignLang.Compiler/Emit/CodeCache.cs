using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Linking;

namespace DesignLang.Compiler.Emit;

/// <summary>
/// Links a script's pieces to their routines, and compiles only those that it has not met. So an edit of a number, a text or a name
/// needs no Roslyn, and one of a formula compiles that formula. Nothing can go stale: a routine's whole C# is its key.
/// </summary>
/// <param name="store">Keeps the routines of each script from one process to the next.</param>
/// <param name="unloads">For a process that goes on, so that code that is no longer kept here leaves the memory.</param>
internal sealed class CodeCache(IImageStore? store = null, bool unloads = false)
{
    // Each assembly adds about a millisecond to every start.
    private const int MostStoredBatches = 6;

    private readonly Dictionary<string, Routine> routines = [];

    // The one that was used last comes last.
    private readonly List<RoutineBatch> batches = [];
    private int compilations;

    /// <summary>How many assemblies stay beside those of the latest script, for an edit that is undone and for other scripts.</summary>
    public int Spare { get; init; } = 12;

    /// <summary>For code that runs a few times and is then replaced: optimizing it would take longer than running it. Not for a store.</summary>
    public bool IsShortLived { get; init; }

    /// <summary>How often Roslyn has been needed.</summary>
    public int Compilations => compilations;

    public CompiledScript Load(GeneratedScript script) => new(Link(script).Run, script.Info);

    public LinkedCode Link(GeneratedScript script)
    {
        var stored = store is null ? [] : RoutineBatch.FromBytes(store.Find(script.Name), unloads);
        var found = Find(script.Sources, stored);
        if (script.Sources.Where(source => !found.ContainsKey(source)).Distinct().ToList() is [_, ..] missing)
        {
            Interlocked.Increment(ref compilations);
            var batch = RoutineBatch.Compile([.. missing, .. Scattered(found)], isOptimized: !IsShortLived, unloads);
            batch.AddTo(found);
            Remember(batch);
        }

        var linked = new LinkedCode(script.Pieces, Array.ConvertAll(script.Sources, source => found[source]));
        var used = Touch([.. linked.Routines.Select(routine => routine.Image)]);
        if (used.Exists(batch => !stored.Contains(batch)))
        {
            store?.Keep(script.Name, RoutineBatch.ToBytes(used));
        }

        return linked;
    }

    private Dictionary<string, Routine> Find(string[] sources, List<RoutineBatch> stored)
    {
        Dictionary<string, Routine> found = [];
        lock (batches)
        {
            if (!Array.TrueForAll(sources, routines.ContainsKey))
            {
                stored.ForEach(Remember);
            }

            foreach (var source in sources)
            {
                if (routines.TryGetValue(source, out var routine))
                {
                    found[source] = routine;
                }
            }
        }

        return found;
    }

    /// <summary>Once edits have spread a stored script over too many assemblies, the sources of all but the largest.</summary>
    private IEnumerable<string> Scattered(Dictionary<string, Routine> found)
    {
        var images = store is null ? [] : found.Values.Select(routine => routine.Image).Distinct().ToList();
        var largest = images.Count < MostStoredBatches ? null : images.MaxBy(image => image.Bytes.Length);
        return largest is null ? [] : found.Keys.Where(source => found[source].Image != largest);
    }

    private void Remember(RoutineBatch batch)
    {
        lock (batches)
        {
            batches.Add(batch);
            batch.AddTo(routines);
        }
    }

    /// <summary>Gives the batches of these images, and forgets the others that have gone unused for longest.</summary>
    private List<RoutineBatch> Touch(HashSet<CodeImage> images)
    {
        lock (batches)
        {
            var used = batches.FindAll(batch => images.Contains(batch.Image));
            batches.RemoveAll(batch => images.Contains(batch.Image));
            for (; batches.Count > Spare; batches.RemoveAt(0))
            {
                batches[0].RemoveFrom(routines);
            }

            batches.AddRange(used);
            return used;
        }
    }
}
