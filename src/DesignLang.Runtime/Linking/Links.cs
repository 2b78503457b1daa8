using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace DesignLang.Runtime.Linking;

/// <summary>The first argument of a generated routine. It ties the code to one statement, plan or function of one script.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Links
{
    private readonly LinkedCode code;
    private readonly int[] callees;
    private readonly Delegate?[] bound;

    internal Links(LinkedCode code, Piece piece)
    {
        (this.code, callees, bound) = (code, piece.Callees, new Delegate?[piece.Callees.Length]);
        (Indexes, Numbers, Texts) = (piece.Indexes, piece.Numbers, piece.Texts);
    }

    /// <summary>Slots, and places in the lists of the script's data.</summary>
    public int[] Indexes { get; }

    /// <summary>The numbers that the user typed, in SI units.</summary>
    public double[] Numbers { get; }

    /// <summary>The texts that the user typed, and the options of choices.</summary>
    public string[] Texts { get; }

    /// <summary>A plan or a function that the code calls. Each index is always asked for as the same type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Callee<T>(int index)
        where T : Delegate => Unsafe.As<T>(bound[index] ?? Bind(index, typeof(T)));

    // Two threads may both get here, and either result serves.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Delegate Bind(int index, Type type) => bound[index] = code.Bind(callees[index], type);
}
