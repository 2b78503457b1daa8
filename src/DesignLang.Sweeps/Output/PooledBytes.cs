using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace DesignLang.Sweeps.Output;

/// <summary>Gathers bytes in a borrowed array, which it hands on without a copy.</summary>
internal sealed class PooledBytes
{
    private byte[] bytes = ArrayPool<byte>.Shared.Rent(1 << 12);
    private int count;

    public static void Return(ArraySegment<byte> taken) => ArrayPool<byte>.Shared.Return(taken.Array!);

    /// <summary>Gives what was added since the last call. Whoever takes it must <see cref="Return"/> it.</summary>
    public ArraySegment<byte> Take()
    {
        var taken = new ArraySegment<byte>(bytes, 0, count);
        (bytes, count) = (ArrayPool<byte>.Shared.Rent(bytes.Length), 0);
        return taken;
    }

    /// <summary>The next bytes, of which <see cref="Advance"/> keeps those that were written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Room(int length)
    {
        if (length > bytes.Length - count)
        {
            Grow(length);
        }

        return bytes.AsSpan(count, length);
    }

    public void Advance(int length) => count += length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> more)
    {
        more.CopyTo(Room(more.Length));
        Advance(more.Length);
    }

    public void Add(string text) => Advance(Encoding.UTF8.GetBytes(text, Room(Encoding.UTF8.GetMaxByteCount(text.Length))));

    private void Grow(int length)
    {
        var larger = ArrayPool<byte>.Shared.Rent(Math.Max(count + length, 2 * bytes.Length));
        bytes.AsSpan(0, count).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }
}
