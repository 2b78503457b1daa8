using System.Globalization;
using System.Text;
using DesignLang.Sweeps.Output;
using DesignLang.Sweeps.Tuned;

namespace DesignLang.Tests.Sweeps;

public class FifteenDigitsTests
{
    private readonly Random random = new(5);

    [Fact]
    public void Short_and_long_numbers_have_the_frameworks_digits() =>
        AssertAsFramework(Drawn(i => Math.Round(random.NextDouble() - 0.5, 1 + (i % 15)) * Math.Pow(10, random.Next(-10, 17))));

    [Fact]
    public void Any_bits_have_the_frameworks_digits() =>
        AssertAsFramework(Drawn(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue))));

    [Fact]
    public void Numbers_near_a_tie_round_as_in_the_framework() =>
        AssertAsFramework(Drawn(_ => (random.NextInt64((long)1e14, (long)1e15) + 0.5) / Math.Pow(10, random.Next(23))));

    [Fact]
    public void Runs_of_nines_and_zeros_are_split_into_the_right_digits() => AssertAsFramework(Drawn(_ =>
    {
        var run = (long)Math.Pow(10, random.Next(1, 15));
        return ((random.NextInt64((long)1e14, (long)1e15) / run * run) - random.Next(2)) / Math.Pow(10, random.Next(23));
    }));

    [Fact]
    public void Powers_of_ten_and_their_neighbours_have_the_frameworks_digits() =>
        AssertAsFramework(Enumerable.Range(-12, 30).SelectMany(n => Enumerable.Range(-60, 121).Select(step => Math.Pow(10, n) * (1 + (step * 1e-16)))));

    [Fact]
    public void Zero_has_no_sign_and_what_is_not_finite_is_left_empty() =>
        AssertAsFramework([0, -0.0, 0.5, 2e-8, 1234567890123.125, double.MinValue, double.Epsilon, double.NaN, double.PositiveInfinity]);

    private static IEnumerable<double> Drawn(Func<int, double> draw) => Enumerable.Range(0, 100_000).Select(draw);

    private static void AssertAsFramework(IEnumerable<double> values)
    {
        var digits = new FifteenDigits();
        foreach (var row in values.Chunk(1001))
        {
            var room = new byte[row.Length * FifteenDigits.Room];
            digits.Prepare([.. row, .. new double[Columns.Padded(row.Length) - row.Length]]);
            var expected = row.Select(value => double.IsFinite(value) ? (value + 0.0).ToString("G15", CultureInfo.InvariantCulture) + "," : ",");
            Assert.Equal(string.Concat(expected), Encoding.ASCII.GetString(room, 0, digits.Write(row, 0, room)));
        }
    }
}
