using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Checking;

/// <summary>The system of a script without a <c>units</c> statement: that of the first length, force or stress typed.</summary>
internal sealed class SystemGuess
{
    private long bestRank = long.MaxValue;

    public UnitSystem? System { get; private set; }

    public void See(Unit unit, IReadOnlyList<string> names, int position)
    {
        // A script with only torques or rates still shows its system, by their parts.
        var whole = UsualUnits.SystemOf(unit);
        var rank = whole is null ? (long)int.MaxValue + position : position;
        if (rank < bestRank && (whole ?? names.Select(UnitCatalog.Find).OfType<Unit>().Select(UsualUnits.SystemOf).FirstOrDefault(part => part is not null)) is { } system)
        {
            (System, bestRank) = (system, rank);
        }
    }
}
