using DesignLang.Runtime.Operations;

namespace DesignLang.Runtime.Solving;

/// <summary>Where a search first samples a range.</summary>
internal static class ScanGrid
{
    private const int EvenSteps = 96;
    private const int StepsInADecade = 12;

    // Sizes in SI units are scanned closely where machines live, and coarsely far beyond.
    private static readonly double[] Magnitudes =
        [.. Decades(-30, -10, 2), .. Decades(-10, 13, StepsInADecade), .. Decades(13, 30, 2)];

    public static List<double> Over(Bounds range)
    {
        var (low, high) = (range.Lower, range.Upper);
        List<double> points = [low, high, 0];
        if (double.IsFinite(low) && double.IsFinite(high))
        {
            for (var i = 1; i < EvenSteps; i++)
            {
                points.Add(Units.Tolerance.Add(low, ((high / EvenSteps) - (low / EvenSteps)) * i));
            }

            // Even steps are too coarse near zero, where most formulas change fastest.
            var coarse = Math.Max(Math.Abs(low), Math.Abs(high)) / 16;
            var smallest = low > 0 || high < 0 ? 0 : 1e-9 * coarse;
            AddMagnitudes(points, range, smallest, coarse);
        }
        else
        {
            AddMagnitudes(points, range, 0, double.PositiveInfinity);
        }

        // An end that is left out of the range is approached, since a root can lie next to it.
        foreach (var end in (ReadOnlySpan<double>)[range.IncludesLower ? 0 : low, range.IncludesUpper ? 0 : high])
        {
            for (var share = 1e-10; end != 0 && share < 0.5; share *= 10)
            {
                points.AddRange([end * (1 - share), end * (1 + share)]);
            }
        }

        points.RemoveAll(point => !range.Contains(point));
        points.Sort();
        return [.. points.Where((point, i) => i == 0 || !Units.Tolerance.Equal(point, points[i - 1]))];
    }

    private static void AddMagnitudes(List<double> points, Bounds range, double smallest, double largest)
    {
        foreach (var magnitude in Magnitudes)
        {
            if (magnitude >= smallest && magnitude <= largest)
            {
                if (magnitude < range.Upper)
                {
                    points.Add(magnitude);
                }

                if (-magnitude > range.Lower)
                {
                    points.Add(-magnitude);
                }
            }
        }
    }

    private static double[] Decades(int first, int last, int steps)
    {
        var points = new double[(last - first) * steps];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = Math.Pow(10, first + ((double)i / steps));
        }

        return points;
    }
}
