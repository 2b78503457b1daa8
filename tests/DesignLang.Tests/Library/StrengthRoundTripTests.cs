using DesignLang.Tests.Support;

namespace DesignLang.Tests.Library;

public class StrengthRoundTripTests
{
    [Fact]
    public void DuctilePlaneStress() => RoundTrip.Holds(
        "PlaneStress { sigma_x = 80 MPa, sigma_y = -20 MPa, tau_xy = 25 MPa, Sy = 250 MPa, Syc = 300 MPa }",
        "Sy from n_DE", "Sy from n_MSS", "Syc from n_DCM", "sigma_x from sigma_A", "sigma_y from sigma_B", "tau_xy from phi_p");

    [Fact]
    public void BrittlePlaneStress() => RoundTrip.Holds(
        "PlaneStress { sigma_x = 12 kpsi, sigma_y = -30 kpsi, tau_xy = 5 kpsi, Sut = 31 kpsi, Suc = 109 kpsi }",
        "Sut from n_MM", "Suc from n_MM", "Sut from n_BCM", "Suc from n_BCM", "Sut from n_MNS");

    [Fact]
    public void EnduranceLimit() => RoundTrip.Holds(
        "EnduranceLimit { Sut = 630 MPa, finish = machined, d = 30 mm, temperature = 400 °C, reliability = 80 %, k_misc = 0.9 }",
        "d from Se", "temperature from Se", "reliability from Se", "k_misc from Se", "Sut from Se");

    [Fact]
    public void Notch() => RoundTrip.Holds("Notch { Kt = 2, r = 0.1 in, Sut = 100 kpsi }", "Kt from Kf", "r from Kf", "Sut from Kf");

    [Fact]
    public void InfiniteLife() => RoundTrip.Holds(
        "Fatigue { sigma_a = 100 MPa, sigma_m = 150 MPa, Se = 200 MPa, Sut = 600 MPa, Sy = 450 MPa }",
        "sigma_a from n_goodman", "sigma_a from n_gerber", "sigma_a from n_asme", "sigma_a from n_soderberg", "sigma_a from n_yield",
        "sigma_a from n_smith_dolan", "sigma_m from n_goodman", "sigma_m from n_gerber", "Se from n_goodman", "Se from n_gerber",
        "Sut from n_goodman", "Sy from n_yield", "Sy from n_asme");

    [Fact]
    public void FiniteLife() => RoundTrip.Holds(
        "Fatigue { sigma_max = 60 kpsi, sigma_min = -20 kpsi, Se = 40 kpsi, Sut = 80 kpsi, cycles = 1e4 }",
        "sigma_max from life", "sigma_min from life", "Se from life", "Sut from life", "cycles from damage", "sigma_max from damage",
        "cycles from Sf", "sigma_max from n_finite");

    [Fact]
    public void ShaftSpan() => RoundTrip.Holds("Shaft { x_B = 400 mm, loads = [Load { x = 150 mm, Fy = -2 kN }] }", "x_B from RBy");

    // The wrapper keeps the span fixed: a scan of it would repeat the search for the largest deflection thousands of times.
    [Fact]
    public void ShaftStiffness() => RoundTrip.Holds(
        """
        element Span {
          d: Length > 0
          E: Stress > 0
          shaft = Shaft { d, E, x_B = 400 mm, loads = [Load { x = 150 mm, Fy = -2 kN, Fz = 500 N }] }
          slope_A = shaft.slope_A
          slope_B = shaft.slope_B
          y_max = shaft.y_max
        }
        Span { d = 30 mm, E = 207 GPa }
        """,
        "d from slope_A", "d from slope_B", "d from y_max", "E from y_max");

    [Fact]
    public void ShaftSection() => RoundTrip.Holds(
        "ShaftSection { d = 30 mm, Ma = 70 N*m, Mm = 55 N*m, Ta = 45 N*m, Tm = 35 N*m, Kf = 2.2, Kfs = 1.8, Se = 210 MPa, Sut = 700 MPa, Sy = 560 MPa }",
        "d from n_goodman", "d from n_gerber", "d from n_asme", "d from n_soderberg", "d from n_yield", "Ma from n_goodman", "Mm from n_gerber",
        "Ta from n_asme", "Tm from n_yield", "Kf from n_goodman", "Se from n_goodman", "Sut from n_goodman", "Sy from n_yield");

    [Fact]
    public void HollowShaftSection() => RoundTrip.Holds(
        "ShaftSection { d = 2 in, bore = 1.5 in, Ma = 3000 lbf*in, T_min = 0, T_max = 5000 lbf*in, Se = 30 kpsi, material = \"1045 CD\" }",
        "d from n_goodman", "bore from n_goodman", "T_max from n_goodman", "T_max from n_yield");

    [Fact]
    public void Key() => RoundTrip.Holds(
        "Key { d = 40 mm, w = 12 mm, h = 8 mm, l = 50 mm, T = 600 N*m, T_min = 100 N*m, Sy = 370 MPa, Sut = 440 MPa, Se = 180 MPa }",
        "l from n_shear", "l from n_crush", "l from n_goodman", "T from n_shear", "T from n_crush", "T from n_goodman",
        "w from n_shear", "h from n_crush", "d from n_shear", "Sy from n_crush", "Se from n_goodman");
}
