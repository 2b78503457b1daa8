namespace DesignLang.Runtime.Linking;

/// <summary>A statement, a plan or a function of a script, without its code. These are the things that its code does not spell out.</summary>
/// <param name="Entry">For a statement, its place among the script's entries; otherwise <see cref="Called"/>.</param>
/// <param name="Indexes">Slots, and places in the lists of the script's data.</param>
/// <param name="Numbers">Those that the user typed.</param>
/// <param name="Callees">The places of the pieces that it calls.</param>
internal sealed record Piece(int Entry, int[] Indexes, double[] Numbers, string[] Texts, int[] Callees)
{
    /// <summary>The entry of a piece that runs only when another calls it.</summary>
    public const int Called = -1;
}
