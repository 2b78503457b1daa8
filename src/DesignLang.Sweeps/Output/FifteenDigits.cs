using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using V = System.Numerics.Vector<double>;

namespace DesignLang.Sweeps.Output;

/// <summary>Writes numbers exactly as the format "G15" does. The digits of those of ordinary size are found many at once.</summary>
internal sealed class FifteenDigits
{
    /// <summary>What it may write over for each number, whatever that number's own length.</summary>
    public const int Room = 32;

    private const long Unsure = long.MinValue;

    // For each number: sixteen digits, a byte each and the last of them a zero, and the power of ten of the first.
    private ulong[] uppers = [], lowers = [];
    private long[] exponents = [];

    /// <summary>Finds the digits of the numbers that are to be written next.</summary>
    /// <param name="numbers">A whole number of vectors.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(ReadOnlySpan<double> numbers)
    {
        if (exponents.Length < numbers.Length)
        {
            (uppers, lowers, exponents) = (new ulong[numbers.Length], new ulong[numbers.Length], new long[numbers.Length]);
        }

        // Short loops let the processor overlap their rounds. Each leaves its result in the place of the lower digits.
        var values = MemoryMarshal.Cast<double, V>(numbers);
        var work = MemoryMarshal.Cast<ulong, V>(lowers.AsSpan(0, numbers.Length));
        var powers = MemoryMarshal.Cast<long, Vector<long>>(exponents.AsSpan());
        FindScales(values, work, powers);
        RoundScaled(values, work, powers);
        SplitIntoDigits(work, MemoryMarshal.Cast<ulong, V>(uppers.AsSpan()));
    }

    /// <summary>Writes some numbers, each with a comma after it. One that is not finite is left empty.</summary>
    /// <param name="first">Where they start among those that were prepared.</param>
    /// <returns>The length.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Write(ReadOnlySpan<double> numbers, int first, Span<byte> room)
    {
        ReadOnlySpan<ulong> upper = uppers.AsSpan(first, numbers.Length), lower = lowers.AsSpan(first, numbers.Length);
        ReadOnlySpan<long> powers = exponents.AsSpan(first, numbers.Length);
        var written = 0;
        for (var i = 0; i < numbers.Length; i++)
        {
            var cell = room.Slice(written, Room);
            var length = powers[i] == Unsure
                ? WriteSlowly(numbers[i], cell)
                : WriteDigits(numbers[i], Vector128.Create(upper[i], lower[i]).AsSByte(), (int)powers[i], cell);
            cell[length] = (byte)',';
            written += length + 1;
        }

        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDigits(double value, Vector128<sbyte> digits, int exponent, Span<byte> room)
    {
        var count = 32 - BitOperations.LeadingZeroCount(Vector128.GreaterThan(digits, Vector128<sbyte>.Zero).ExtractMostSignificantBits());
        var characters = digits | Vector128.Create((sbyte)'0');
        var sign = (int)(BitConverter.DoubleToUInt64Bits(value) >> 63);
        room[0] = (byte)'-';
        var text = room.Slice(sign, Room - 1);
        if (exponent is < 0 and >= -4)
        {
            "0.000000"u8.CopyTo(text);
            characters.AsByte().CopyTo(text[(1 - exponent)..]);
            return sign + 1 - exponent + count;
        }

        // A true lane is -1, so the digits after the point each move up one place.
        var whole = exponent < 0 ? 1 : exponent + 1;
        var isAfterPoint = Vector128.GreaterThan(Vector128<sbyte>.Indices, Vector128.Create((sbyte)whole));
        Vector128.ShuffleNative(characters, Vector128<sbyte>.Indices + isAfterPoint).AsByte().CopyTo(text);
        text[whole] = (byte)'.';
        var length = count > whole ? count + 1 : whole;
        if (exponent < 0)
        {
            "E-00"u8.CopyTo(text[length..]);
            text[length + 3] = (byte)('0' - exponent);
            length += 4;
        }

        return sign + length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteSlowly(double value, Span<byte> room) =>
        double.IsFinite(value) && (value + 0.0).TryFormat(room, out var written, "G15", CultureInfo.InvariantCulture) ? written : 0;

    /// <summary>The greatest power of ten that keeps each value below 1e15.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindScales(ReadOnlySpan<V> values, Span<V> scales, Span<Vector<long>> exponents)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var (size, scale, exponent) = (Vector.Abs(values[i]), V.One, new Vector<long>(14));
            TryFactor(size, 1e16, 16, ref scale, ref exponent);
            TryFactor(size, 1e8, 8, ref scale, ref exponent);
            TryFactor(size, 1e4, 4, ref scale, ref exponent);
            TryFactor(size, 1e2, 2, ref scale, ref exponent);
            TryFactor(size, 1e1, 1, ref scale, ref exponent);
            scales[i] = scale;
            exponents[i] = exponent;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TryFactor(V size, double factor, long zeros, ref V scale, ref Vector<long> exponent)
    {
        var larger = scale * factor;
        var fits = Vector.LessThan<double>(size * larger, new V(1e15));
        scale = Vector.MaxNative(scale, larger & fits);
        exponent -= Vector.AsVectorInt64(fits) & new Vector<long>(zeros);
    }

    /// <summary>Replaces each scale by the value's fifteen digits as a whole number, and marks those that are not sure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RoundScaled(ReadOnlySpan<V> values, Span<V> scales, Span<Vector<long>> exponents)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var size = Vector.Abs(values[i]);
            var nearest = Vector.Round(size * scales[i]);
            var rest = Vector.FusedMultiplyAdd(size, scales[i], -nearest);
            var rounded = nearest + Vector.Round(rest);

            // A double holds the powers of ten exactly up to 1e22.
            var isOrdinary = Vector.GreaterThan(size, new V(2e-8)) & Vector.LessThan(size, new V(1e14));
            var isNoTie = Vector.GreaterThan(Vector.Abs(Vector.Abs(rest) - new V(0.5)), new V(1e-9));
            var hasFifteen = Vector.GreaterThanOrEqual(rounded, new V(1e14)) & Vector.LessThan(rounded, new V(1e15));
            exponents[i] = Vector.ConditionalSelect(isOrdinary & isNoTie & hasFifteen, exponents[i], new Vector<long>(Unsure));
            scales[i] = rounded;
        }
    }

    /// <summary>Replaces each whole number by its last seven digits and a zero, and gives the first eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SplitIntoDigits(Span<V> wholes, Span<V> firsts)
    {
        for (var i = 0; i < wholes.Length; i++)
        {
            var first = Quotient(wholes[i], 1e7);
            firsts[i] = first;
            wholes[i] = (wholes[i] - (first * 1e7)) * 10;
        }

        for (var i = 0; i < wholes.Length; i++)
        {
            firsts[i] = EightDigits(firsts[i]);
            wholes[i] = EightDigits(wholes[i]);
        }
    }

    // The half keeps the product further from a whole number than its rounding can move it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static V Quotient(V whole, double divisor) => Vector.Floor((whole + new V(0.5)) * (1 / divisor));

    /// <summary>A digit in each byte, the first in the lowest: halves, then quarters, then eighths are split off side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static V EightDigits(V number)
    {
        // Added to 2^52, a whole number is the low bits of the sum.
        V firstFour = Quotient(number, 1e4), anchor = new(1L << 52);
        var lastFour = number - (firstFour * 1e4);
        var halves = Vector.AsVectorUInt32((anchor + firstFour + (lastFour * (1L << 32))) ^ anchor);
        var hundreds = (halves * 10_486) >> 20;
        var pairs = Vector.AsVectorUInt16(((halves - (hundreds * 100)) << 16) | hundreds);
        var tens = (pairs * 103) >> 10;
        return Vector.AsVectorDouble(((pairs - (tens * 10)) << 8) | tens);
    }
}
