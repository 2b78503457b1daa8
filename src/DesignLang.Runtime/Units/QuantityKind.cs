namespace DesignLang.Runtime.Units;

/// <summary>A named dimension, with the units in which each system shows it.</summary>
/// <param name="Name">As UnitsNet and scripts call it.</param>
/// <param name="SiMember">The member of UnitsNet's unit enum that is coherent SI.</param>
internal sealed record QuantityKind(string Name, Dimension Dimension, string Words, string SiUnit, string UsUnit, string? SiMember)
{
    /// <summary>Where names share a dimension, the first is the one that messages and results use.</summary>
    public static IReadOnlyList<QuantityKind> All { get; } =
    [
        new("Number", Of(0, 0, 0), "a plain number", "", "", null),
        new("Length", Of(1, 0, 0), "a length", "mm", "in", "Meter"),
        new("Force", Of(1, 1, -2), "a force", "N", "lbf", "Newton"),
        new("Pressure", Of(-1, 1, -2), "a stress or pressure", "MPa", "kpsi", "Pascal"),
        new("Torque", Of(2, 1, -2), "a torque", "N*m", "lbf*in", "NewtonMeter"),
        new("Energy", Of(2, 1, -2), "an energy", "J", "in*lbf", "Joule"),
        new("Power", Of(2, 1, -3), "a power", "kW", "hp", "Watt"),
        new("Area", Of(2, 0, 0), "an area", "mm^2", "in^2", "SquareMeter"),
        new("Volume", Of(3, 0, 0), "a volume", "mm^3", "in^3", "CubicMeter"),
        new("AreaMomentOfInertia", Of(4, 0, 0), "a second moment of area", "mm^4", "in^4", "MeterToTheFourth"),
        new("WarpingMomentOfInertia", Of(6, 0, 0), "a warping constant", "mm^6", "in^6", "MeterToTheSixth"),
        new("ReciprocalLength", Of(-1, 0, 0), "a number per length", "1/mm", "1/in", "InverseMeter"),
        new("ReciprocalArea", Of(-2, 0, 0), "a number per area", "1/mm^2", "1/in^2", "InverseSquareMeter"),
        new("Mass", Of(0, 1, 0), "a mass", "kg", "lbm", "Kilogram"),
        new("Duration", Of(0, 0, 1), "a time", "s", "s", "Second"),
        new("Frequency", Of(0, 0, -1), "a frequency", "1/s", "1/s", "Hertz"),
        new("Angle", Dimension.OfAngle, "an angle", "deg", "deg", "Radian"),
        new("RotationalSpeed", new(Time: -1, Angle: 1), "a rotational speed", "rpm", "rpm", "RadianPerSecond"),
        new("RotationalAcceleration", new(Time: -2, Angle: 1), "an angular acceleration", "rad/s^2", "rad/s^2", "RadianPerSecondSquared"),
        new("Speed", Of(1, 0, -1), "a speed", "m/s", "ft/min", "MeterPerSecond"),
        new("Acceleration", Of(1, 0, -2), "an acceleration", "m/s^2", "ft/s^2", "MeterPerSecondSquared"),
        new("Jerk", Of(1, 0, -3), "a jerk", "m/s^3", "ft/s^3", "MeterPerSecondCubed"),
        new("ForcePerLength", Of(0, 1, -2), "a stiffness or force per length", "N/mm", "lbf/in", "NewtonPerMeter"),
        new("ForceChangeRate", Of(1, 1, -3), "a force per time", "N/s", "lbf/s", "NewtonPerSecond"),
        new("PressureChangeRate", Of(-1, 1, -3), "a pressure per time", "MPa/s", "psi/s", "PascalPerSecond"),
        new("Compressibility", Of(1, -1, 2), "a reciprocal stress", "1/MPa", "1/kpsi", "InversePascal"),
        new("Impulse", Of(1, 1, -1), "an impulse or momentum", "N*s", "lbf*s", "NewtonSecond"),
        new("Density", Of(-3, 1, 0), "a density", "kg/m^3", "lbm/in^3", "KilogramPerCubicMeter"),
        new("AreaDensity", Of(-2, 1, 0), "a mass per area", "kg/m^2", "lbm/ft^2", "KilogramPerSquareMeter"),
        new("LinearDensity", Of(-1, 1, 0), "a mass per length", "kg/m", "lbm/ft", "KilogramPerMeter"),
        new("SpecificWeight", Of(-2, 1, -2), "a weight per volume", "kN/m^3", "lbf/in^3", "NewtonPerCubicMeter"),
        new("SpecificVolume", Of(3, -1, 0), "a volume per mass", "m^3/kg", "ft^3/lbm", "CubicMeterPerKilogram"),
        new("MassMomentOfInertia", Of(2, 1, 0), "a mass moment of inertia", "kg*m^2", "lbf*in*s^2", "KilogramSquareMeter"),
        new("MassFlow", Of(0, 1, -1), "a mass flow or damping coefficient", "kg/s", "lbm/s", "KilogramPerSecond"),
        new("MassFlux", Of(-2, 1, -1), "a mass flow per area", "kg/(s*m^2)", "lbm/(s*ft^2)", "KilogramPerSecondPerSquareMeter"),
        new("VolumeFlow", Of(3, 0, -1), "a volume flow", "L/min", "in^3/s", "CubicMeterPerSecond"),
        new("DynamicViscosity", Of(-1, 1, -1), "a dynamic viscosity", "mPa*s", "µreyn", "PascalSecond"),
        new("KinematicViscosity", Of(2, 0, -1), "a kinematic viscosity", "mm^2/s", "in^2/s", "SquareMeterPerSecond"),
        new("Temperature", Dimension.OfTemperature, "a temperature", "°C", "°F", "Kelvin"),
        new("TemperatureDelta", Dimension.OfTemperature, "a temperature difference", "delta_degC", "delta_degF", "Kelvin"),
        new("TemperatureGradient", Of(-1, 0, 0, 1), "a temperature gradient", "K/m", "°F/in", "KelvinPerMeter"),
        new("TemperatureChangeRate", Of(0, 0, -1, 1), "a temperature change per time", "K/s", "°F/s", "DegreeCelsiusPerSecond"),
        new("CoefficientOfThermalExpansion", Of(0, 0, 0, -1), "a coefficient of thermal expansion", "1/K", "1/°F", "PerKelvin"),
        new("ThermalConductivity", Of(1, 1, -3, -1), "a thermal conductivity", "W/(m*K)", "Btu/(h*ft*°F)", "WattPerMeterKelvin"),
        new("HeatTransferCoefficient", Of(0, 1, -3, -1), "a heat transfer coefficient", "W/(m^2*K)", "Btu/(h*ft^2*°F)", "WattPerSquareMeterKelvin"),
        new("ThermalResistance", Of(0, -1, 3, 1), "a thermal insulance", "m^2*K/W", "h*ft^2*°F/Btu", "SquareMeterKelvinPerWatt"),
        new("HeatFlux", Of(0, 1, -3), "a power per area, or a pressure times a speed", "W/m^2", "psi*ft/min", "WattPerSquareMeter"),
        new("SpecificEnergy", Of(2, 0, -2), "an energy per mass, or a speed squared", "m^2/s^2", "ft^2/s^2", "JoulePerKilogram"),
        new("SpecificEntropy", Of(2, 0, -2, -1), "a specific heat", "J/(kg*K)", "Btu/(lbm*°F)", "JoulePerKilogramKelvin"),
        new("Entropy", Of(2, 1, -2, -1), "a heat capacity", "J/K", "Btu/°F", "JoulePerKelvin"),
        new("VolumetricHeatCapacity", Of(-1, 1, -2, -1), "a stress per degree, or a heat capacity per volume", "MPa/K", "psi/°F", "JoulePerCubicMeterKelvin"),
        new("ElectricCurrent", new(Current: 1), "an electric current", "A", "A", "Ampere"),
        new("ElectricCharge", new(Time: 1, Current: 1), "an electric charge", "A*s", "A*s", "Coulomb"),
        new("ElectricPotential", new(2, 1, -3, Current: -1), "a voltage", "V", "V", "Volt"),
        new("ElectricResistance", new(2, 1, -3, Current: -2), "an electric resistance", "ohm", "ohm", "Ohm"),
        new("AmountOfSubstance", new(Amount: 1), "an amount of substance", "mol", "mol", "Mole"),
        new("MolarMass", new(Mass: 1, Amount: -1), "a molar mass", "g/mol", "g/mol", "KilogramPerMole"),
    ];

    public static QuantityKind? Named(string name) => All.FirstOrDefault(kind => kind.Name == name);

    public static QuantityKind? For(Dimension dimension, TemperatureKind temperature)
    {
        var settled = dimension.Settled;
        return settled == Dimension.OfTemperature && temperature == TemperatureKind.Difference
            ? Named("TemperatureDelta")
            : All.FirstOrDefault(kind => kind.Dimension == settled);
    }

    private static Dimension Of(int length, int mass, int time, int temperature = 0) => new(length, mass, time, temperature);
}
