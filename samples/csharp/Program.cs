// In this folder:
//   mdl build spring.mdl -o obj/spring
//   dotnet run
using DesignLang.Runtime.Api;
using DesignLang.Scripts;
using UnitsNet;

foreach (var millimeters in new[] { 1.6, 1.8, 2.0, 2.5, 25 })
{
    try
    {
        var results = Spring.Run(new() { d = Length.FromMillimeters(millimeters), F = Force.FromPoundsForce(15) });
        ForcePerLength rate = results.spring.k;
        Pressure stress = results.spring.tau_max;
        Console.WriteLine($"{millimeters:F1} mm wire: {rate.NewtonsPerMillimeter:F2} N/mm, {stress.Megapascals:F0} MPa, {(results.Passed ? "passes" : "fails")}");
    }
    catch (ScriptException refusal)
    {
        Console.WriteLine($"{millimeters:F1} mm wire: {refusal.Errors[0].Text}");
    }
}
