using DesignLang.Runtime.Execution;

namespace DesignLang.Runtime.Linking;

/// <summary>The pieces of a script, each joined to its routine. It runs any number of times, on any number of threads.</summary>
/// <param name="pieces">The statements among them are in the order in which they run.</param>
/// <param name="routines">One for each piece.</param>
internal sealed class LinkedCode(Piece[] pieces, Routine[] routines)
{
    private readonly Delegate?[] bound = new Delegate?[pieces.Length];

    public Piece[] Pieces => pieces;

    public Routine[] Routines => routines;

    public void Run()
    {
        var run = Evaluation.Current;
        var entries = run.Info.Entries;
        for (var i = 0; i < pieces.Length; i++)
        {
            if (pieces[i].Entry != Piece.Called)
            {
                run.Entry = entries[pieces[i].Entry];
                ((Action)Bind(i, typeof(Action)))();
            }
        }
    }

    public Delegate Bind(int piece, Type type) => bound[piece] ??= routines[piece].Method.CreateDelegate(type, new Links(this, pieces[piece]));
}
