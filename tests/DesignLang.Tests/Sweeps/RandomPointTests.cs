using System.Numerics;
using System.Runtime.InteropServices;
using DesignLang.Runtime.Execution;
using DesignLang.Sweeps.Points;

namespace DesignLang.Tests.Sweeps;

/// <summary>Holds the samples to the plain formulas of release 0.1, since users have stored their results.</summary>
public class RandomPointTests
{
    private const double Low = 7, High = 13.1;
    private const ulong Increment = 0x9E3779B97F4A7C15;

    [Fact]
    public void Uniform_samples_are_those_of_the_release_to_the_last_bit()
    {
        foreach (var (seed, column, first, length) in Stretches())
        {
            var expected = Enumerable.Range(0, length).Select(i => Math.Min(Low + ((High - Low) * Fraction(seed, column, first + i)), High));
            Assert.Equal(expected, Draw(seed, column, first, length, isNormal: false));
        }
    }

    [Fact]
    public void Normal_samples_are_those_of_the_release_to_about_fifteen_digits()
    {
        foreach (var (seed, column, first, length) in Stretches())
        {
            Assert.All(Draw(seed, column, first, length, isNormal: true).Index(), sample =>
            {
                var point = first + sample.Index;
                var (even, odd) = BoxMuller(Fraction(seed, column, point & ~1), Fraction(seed, column, point | 1));
                Assert.Equal(((Low + High) / 2) + ((High - Low) / 6 * (point % 2 == 0 ? even : odd)), sample.Item, 1e-14);
            });
        }
    }

    [Fact]
    public void A_normal_sample_depends_on_its_number_alone()
    {
        foreach (var (seed, column, first, length) in Stretches())
        {
            var singly = Enumerable.Range(0, length).Select(i => Draw(seed, column, first + i, 1, isNormal: true)[0]);
            Assert.Equal(singly, Draw(seed, column, first, length, isNormal: true));
        }
    }

    [Fact]
    public void The_transform_holds_at_no_radius_and_at_each_eighth_of_a_turn()
    {
        double[] firsts = [0, .. Enumerable.Repeat(0.3, 15)], seconds = [.. Enumerable.Range(0, 16).Select(i => i % 8 / 8.0)];
        var expected = firsts.Zip(seconds, BoxMuller).ToList();
        NormalPairs.Transform(Vectors(firsts), Vectors(seconds), Vectors(new double[32]));
        Assert.All(expected.Index(), pair =>
        {
            Assert.Equal(pair.Item.Even, firsts[pair.Index], 1e-14);
            Assert.Equal(pair.Item.Odd, seconds[pair.Index], 1e-14);
        });
    }

    private static Span<Vector<double>> Vectors(double[] numbers) => MemoryMarshal.Cast<double, Vector<double>>(numbers.AsSpan());

    private static IEnumerable<(long Seed, int Column, long First, int Length)> Stretches()
    {
        var random = new Random(3);
        return Enumerable.Range(1, 600).Select(length => (random.NextInt64(1L << 49), random.Next(3), random.NextInt64(1L << (length % 50)), length));
    }

    private static double[] Draw(long seed, int column, long first, int length, bool isNormal)
    {
        var (scatter, values) = (new ColumnScatter(new Interval(Low, High), null), new double[length]);
        new RandomPoints([scatter, scatter, scatter], new Sampling(first + length, seed, isNormal)).Fill(column, first, values);
        return values;
    }

    private static (double Even, double Odd) BoxMuller(double first, double second)
    {
        var radius = Math.Sqrt(-2 * Math.Log(1 - first));
        return (radius * Math.Cos(Math.Tau * second), radius * Math.Sin(Math.Tau * second));
    }

    private static double Fraction(long seed, int column, long index)
    {
        var start = Mix(Mix((ulong)seed) + ((ulong)(column + 1) * Increment));
        return Math.ScaleB(Mix(start + ((ulong)index * Increment)) >> 11, -53);
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
