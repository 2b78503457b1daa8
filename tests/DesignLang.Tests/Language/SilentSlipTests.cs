namespace DesignLang.Tests.Language;

/// <summary>Scripts that have the right dimensions and do not say what their writer meant.</summary>
public class SilentSlipTests
{
    private const string Spring = "input x = 3 mm\nF = 10 N/mm * x\nG = 2 * F\nfn force(x: Length) = 10 N/mm * x\n";
    private const string Mass = "w = sqrt(10 N/mm / 2 kg)\nf = 50 Hz\n";
    private const string Rotor = "J = 4 kg*m^2\n";

    [Fact]
    public void A_value_that_keeps_the_hidden_name_is_warned_of() => EachWarns("MDL1020", Spring,
        "check F <= 35 N for x in [3 mm, 5 mm]",
        "a = integrate(G for x in 0 mm .. 3 mm)",
        "b = derivative(F for x = 3 mm)",
        "c = minimize(x for x in 1 mm .. 5 mm where F >= 25 N)",
        "d = first x in [1 mm, 3 mm] where x > 0 mm and F >= 25 N",
        "e = [F for x in [1 mm, 2 mm]]",
        "plot F for x in 1 mm .. 5 mm");

    [Fact]
    public void Radians_per_second_beside_hertz_are_warned_of() => EachWarns("MDL0703", Mass,
        "check w >= 50 Hz", "check 1.2 * f <= w", "a = w - f", "b = abs(600 [1/min] - w) / f", "c = min(w, f)");

    [Fact]
    public void Sound_scripts_get_no_warning() => Assert.Empty(Script.Run(Spring + Mass + Rotor + """
        a = first x in [1 mm, 4 mm] where force(x) >= F
        b = [force(x) / F for x in [1 mm, 2 mm]]
        plot force(x), F for x in 1 mm .. 5 mm
        check w / (2 * pi) <= f
        check w <= 2 * pi * f
        input p = 0.35 tolerance -0.05 .. 0.05
        input q = 0.35 ~ normal(q, 10 % * q)
        input r = 95 % ~ normal(r, 1 %)
        input t = 25 mm tolerance 0.02 mm .. 0.04 mm
        expect sqrt(1e4 N*m/rad / J) / (2 * pi) * 1 rad^(1/2) == 7.958 Hz within 0.01 %
        expect derivative(2 * u for u = 50°) / 1 rad == 2 within 1e-5 %
        """).Diagnostics);

    [Theory]
    [InlineData("input mu = 0.35 tolerance 0.30 .. 0.40", "`tolerance -0.05 .. 0.05`")]
    [InlineData("input d = 25 mm tolerance 24.9 mm .. 25 mm", "`tolerance -0.1 mm .. 0 mm`")]
    [InlineData("input d = 25 mm tolerance 90 % .. 110 %", "`tolerance -10 % .. 10 %`")]
    [InlineData("input q = 0.35 ~ normal(q, 10 %)", "`10 % * q`")]
    [InlineData("T = 3 N*m\nk = derivative(T for f = 0.35)", "does not read `f`")]
    [InlineData(Rotor + "b = sqrt(1e4 N*m/rad / J) * 1 rad^(1/2) -> Hz", "MDL0703")]
    public void A_warning_says_what_to_write(string text, string words) => Script.Run(text).Warns(words);

    [Fact]
    public void Half_an_angle_is_never_a_turn()
    {
        var slip = Assert.Single(Script.Run(Rotor + "b = sqrt(1e4 N*m/rad / J) / (2 * pi) -> Hz").Diagnostics);
        Assert.Contains("multiply by `1 rad^(1/2)`", slip.Help);
        Assert.DoesNotContain("rev", slip.Help);
    }

    [Fact]
    public void The_side_that_has_an_angle_too_many_is_named() =>
        Script.Run("check 4 kg*m^2 * 1000 rpm / 800 N*m <= 1 s").Fails("divide `4 kg*m^2 * 1000 rpm / 800 N*m` by `1 rad`");

    private static void EachWarns(string code, string start, params string[] lines) =>
        Assert.Equal(lines.Select(_ => code), Script.Run(start + string.Join('\n', lines)).Diagnostics.Select(diagnostic => diagnostic.Code));
}
