using DesignLang.Runtime.Units;

namespace DesignLang.Tests.Units;

public class DisplayTests
{
    [Theory]
    [InlineData(12345.6, 4, "12350")]
    [InlineData(0.00123, 4, "0.00123")]
    [InlineData(10_857_000_000, 4, "1.086e10")]
    [InlineData(1e6, 4, "1e6")]
    [InlineData(999_960, 4, "1e6")]
    [InlineData(9.99996, 4, "10")]
    [InlineData(-0.000012, 4, "-1.2e-5")]
    [InlineData(-0.0, 4, "0")]
    [InlineData(0.40625, 4, "0.4063")]
    [InlineData(1.0005, 4, "1.001")]
    [InlineData(1234567.8, 8, "1234567.8")]
    [InlineData(25.000000000000004, 17, "25")]
    [InlineData(double.MaxValue, 2, "1.8e308")]
    [InlineData(double.Epsilon, 4, "5e-324")]
    public void Numbers_show_significant_digits(double value, int digits, string text) => Assert.Equal(text, NumberText.Format(value, digits));

    [Fact]
    public void A_quantity_shows_in_its_unit()
    {
        Assert.Equal("25 mm", NumberText.Format(0.025, UnitCatalog.Find("mm")!));
        Assert.Equal("32 °F", NumberText.Format(273.15, UnitCatalog.Find("degF")!));
        Assert.Equal("0.5", NumberText.Format(0.5, Unit.One));
    }

    [Theory]
    [InlineData(25.000000000000004, 25)]
    [InlineData(0.30000000000000004, 0.3)]
    [InlineData(Math.PI, Math.PI)]
    [InlineData(1.00000000000001, 1.00000000000001)]
    public void Tidying_drops_only_noise(double value, double tidy) => Assert.Equal(tidy, NumberText.Tidy(value));

    [Theory]
    [InlineData("ft", "mm", "in", "a length")]
    [InlineData("bar", "MPa", "kpsi", "a stress or pressure")]
    [InlineData("J", "N·m", "lbf·in", "a torque")]
    [InlineData("N*m/deg", "N·m", "lbf·in", "a torque")]
    [InlineData("rad/s", "rpm", "rpm", "a rotational speed")]
    [InlineData("Hz", "1/s", "1/s", "a frequency")]
    [InlineData("cP", "mPa·s", "µreyn", "a dynamic viscosity")]
    [InlineData("%", "", "", "a plain number")]
    [InlineData("degC", "°C", "°F", "a temperature")]
    [InlineData("K", "K", "degR", "a temperature")]
    [InlineData("delta_degF", "delta_degC", "delta_degF", "a temperature difference")]
    [InlineData("psi^0.5", "MPa^0.5", "kpsi^0.5", "a quantity in Pa^0.5")]
    [InlineData("kN/s^3", "N/s^3", "lbf/s^3", "a quantity in N/s^3")]
    [InlineData("m/deg", "mm/rev", "in/rev", "a quantity in m/rad")]
    [InlineData("N*m*s", "N·mm·s", "lbf·in·s", "a quantity in N·m·s")]
    [InlineData("m^(1/3)", "mm^(1/3)", "in^(1/3)", "a quantity in m^(1/3)")]
    public void Each_dimension_has_usual_units_and_words(string typed, string si, string us, string words)
    {
        var unit = UnitParser.Parse(typed).Unit!;
        Assert.Equal(si, UsualUnits.For(unit.Dimension, unit.Temperature, UnitSystem.SI).Symbol);
        Assert.Equal(us, UsualUnits.For(unit.Dimension, unit.Temperature, UnitSystem.US).Symbol);
        Assert.Equal(words, DimensionNames.InWords(unit.Dimension, unit.Temperature));
    }

    [Fact]
    public void The_usual_unit_of_any_dimension_means_what_its_symbol_says()
    {
        var random = new Random(3);
        Rational Exponent() => random.Next(2) == 0 ? 0 : new Rational(random.Next(-6, 7), random.Next(1, 4));
        var dimensions = Enumerable.Range(0, 500)
            .Select(_ => new Dimension(Exponent(), Exponent(), Exponent(), Exponent(), Exponent()).Settled)
            .Concat(QuantityKind.All.Select(kind => kind.Dimension)).Append(new Dimension(Length: 500));
        Assert.All(dimensions, dimension => Assert.All(Enum.GetValues<UnitSystem>(), system =>
        {
            var unit = UsualUnits.For(dimension, TemperatureKind.None, system);
            var read = UnitParser.Parse(unit.Symbol).Unit!;
            Assert.Equal((dimension, dimension), (unit.Dimension, read.Dimension));
            Assert.Equal(1, read.Factor / unit.Factor, 1e-13);
        }));
    }

    [Theory]
    [InlineData("mm", "SI")]
    [InlineData("N/mm^2", "SI")]
    [InlineData("kgf", "SI")]
    [InlineData("thou", "US")]
    [InlineData("ksi", "US")]
    [InlineData("lbf/mm^2", null)]
    [InlineData("hp", null)]
    [InlineData("rpm", null)]
    public void A_length_force_or_stress_tells_the_system(string text, string? system) =>
        Assert.Equal(system, UsualUnits.SystemOf(UnitParser.Parse(text).Unit!)?.ToString());

    [Theory]
    [InlineData("°F", "delta_degF")]
    [InlineData("°C", "delta_degC")]
    [InlineData("K", "K")]
    public void A_scale_has_a_unit_for_differences(string point, string difference) =>
        Assert.Equal(difference, UsualUnits.AsDifference(UnitCatalog.Find(point)!).Symbol);
}
