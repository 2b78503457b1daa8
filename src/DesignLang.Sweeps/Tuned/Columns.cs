using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DesignLang.Compiler.Emit.Vectors;

namespace DesignLang.Sweeps.Tuned;

/// <summary>Columns of numbers, one number a point, laid out as generated kernels expect: fixed in memory and aligned.</summary>
internal sealed class Columns
{
    private const int Alignment = KernelWriter.Widest * sizeof(double);

    private readonly double[] numbers;
    private readonly int start;

    /// <param name="more">Numbers that follow the last column.</param>
    public Columns(int count, int more = 0)
    {
        Count = count;
        numbers = GC.AllocateArray<double>((count * KernelWriter.Stride) + more + KernelWriter.Widest, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(numbers, 0) & (Alignment - 1)) / sizeof(double);
        Address = Marshal.UnsafeAddrOfPinnedArrayElement(numbers, start);
    }

    public int Count { get; }

    public nint Address { get; }

    public Span<double> More => numbers.AsSpan(start + (Count * KernelWriter.Stride));

    public Span<double> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => numbers.AsSpan(start + (column * KernelWriter.Stride), KernelWriter.TileSize);
    }

    /// <summary>The count, rounded up to whole vectors of any width.</summary>
    public static int Padded(int count) => (count + KernelWriter.Widest - 1) & -KernelWriter.Widest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Vector<double>> Vectors(int column, int count) => MemoryMarshal.Cast<double, Vector<double>>(this[column][..Padded(count)]);
}
