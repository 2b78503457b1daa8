using DesignLang.Tests.Support;

namespace DesignLang.Tests.Library;

// Expected values are from independent, model-written Python calculations.
public class DesignSampleTests
{
    [Fact]
    public void TheSearchFindsTheLightestSpring()
    {
        var script = Script.RunFile("samples/lightest_spring.mdl").Holds();

        Assert.All(script.Result!.Checks, check => Assert.True(check.Passed, check.Text));
        Assert.Equal("chrome-silicon wire", script.Values["wire"]);
        Assert.Equal(0.02108, script["mass"], 1e-5);
    }

    [Fact]
    public void TheGearboxIsSizedFromItsPower()
    {
        var script = Script.RunFile("samples/gearbox.mdl").Holds();

        Assert.All(script.Result!.Checks, check => Assert.True(check.Passed, check.Text));
        Assert.Equal(0.034, script["d_out"], 1e-12);
        Assert.Equal(0.030, script["l_key_out"], 1e-12);
        Assert.Equal(0.035, script["fast_bearing.bore"], 1e-12);
    }
}
