using DesignLang.Tests.Support;
using static DesignLang.Tests.Library.ComponentInstances;

namespace DesignLang.Tests.Library;

public class ComponentRoundTripTests
{
    [Theory]
    [InlineData(Spring, "d from k", "d from n_static", "d from n_goodman", "d from n_gerber", "D from k", "D from tau_max", "D from n_solid",
        "Nt from k", "Nt from f_surge", "Nt from mass", "L0 from n_solid", "L0 from p", "L0 from L_working",
        "F_max from n_static", "F_max from n_goodman", "F_max from n_gerber", "F_min from n_goodman", "F_min from L_installed")]
    [InlineData(Ball, "C10 from life", "Fr from duration", "Fa from life", "speed from duration", "reliability from life")]
    [InlineData(Roller, "C10 from duration", "Fr from life", "speed from duration", "reliability from duration")]
    [InlineData(Journal, "W from h0", "mu from h0", "speed from h0", "l from h0", "d from h0", "c from S", "c from Q", "mu from H", "W from p_max")]
    [InlineData(HeatBalance, "W from h0", "speed from h0", "inlet_temperature from h0", "inlet_temperature from temperature", "c from temperature")]
    [InlineData("Mesh { driver = 18, driven = 54 }", "driver from e", "driven from e")]
    [InlineData(Train, "speed_in from speed_out", "T_in from T_out", "T_in from H_out", "efficiency from T_out")]
    [InlineData(Planets, "speed_sun from speed_carrier", "speed_ring from speed_carrier", "N_planet from speed_carrier", "N_sun from N_ring")]
    [InlineData(Gears, "F from SF_pinion", "F from SH_gear", "H from SF_gear", "H from SH_pinion", "module from SF_pinion", "module from SH_pinion",
        "module from center_distance", "HB from SF_pinion", "HB from SH_gear", "cycles_pinion from SH_pinion", "speed_pinion from SH_pinion",
        "Ng from speed_gear", "Np from center_distance", "Qv from SF_pinion")]
    [InlineData(Joint, "bolts from n_load", "bolts from n_proof", "bolts from n_separation", "bolts from n_goodman", "P_total from n_load",
        "P_total from n_goodman", "P_total from n_gerber", "Fi from T", "Fi from n_separation", "Fi from n_goodman", "grip from C", "L from C")]
    [InlineData(Welds, "h from n", "h from tau_max", "F from n")]
    public void ADesignerGetsBackWhatWasHidden(string instance, params string[] trips) => RoundTrip.Holds(instance, trips);
}
