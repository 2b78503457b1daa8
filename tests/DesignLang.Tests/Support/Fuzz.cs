using System.Globalization;

namespace DesignLang.Tests.Support;

/// <summary>The length of the fuzz tests. <c>MDL_FUZZ_ROUNDS</c> sets that of the checker's, and the others grow in step.</summary>
internal static class Fuzz
{
    public const int UsualRounds = 150;

    private static readonly long Asked = long.Parse(Environment.GetEnvironmentVariable("MDL_FUZZ_ROUNDS") ?? $"{UsualRounds}", CultureInfo.InvariantCulture);

    public static int Rounds(int usual) => (int)(usual * Asked / UsualRounds);
}
