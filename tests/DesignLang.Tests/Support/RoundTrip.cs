using System.Globalization;
using DesignLang.Compiler.Semantics;
using DesignLang.Runtime.Units;

namespace DesignLang.Tests.Support;

/// <summary>
/// Puts any element through the round trip: compute forwards, hide a given, give a result in its place,
/// and get the hidden value back to 1e-9 or a clear error, never another number.
/// </summary>
internal static class RoundTrip
{
    private const int RandomPairs = 25;
    private const int Rounds = 4;

    /// <param name="instance">An instance that is computed forwards, such as <c>Bar { F = 1 kN, d = 10 mm }</c>. Lines above it may define what it needs.</param>
    /// <param name="mustSolve">
    /// Trips that must come back with a value at the instance's own givens, each as <c>"d from sigma"</c>.
    /// Seeded others, and seeded changes of the hidden given, may also end in an error.
    /// </param>
    public static void Holds(string instance, params string[] mustSolve)
    {
        var start = instance.LastIndexOf('\n', StartOfLastStatement(instance)) + 1;
        var forwards = $"{instance[..start]}base = {instance[start..]}\n";
        var first = Script.Run(forwards).Holds();
        var configuration = ((InstanceType)((ValueSymbol)first.Compilation.Find("base")!).Type).Origin!.Configuration;
        var quantities = configuration.Element.Members.FindAll(member => first.Values.GetValueOrDefault($"base.{member.Name}") is double);

        var random = new Random(20_260_101);
        var required = mustSolve.Select(trip => trip.Split(" from ")).Select(names => new Trip(names[0], names[1])).ToList();
        var others = quantities.Where(configuration.Given.Contains)
            .SelectMany(hidden => quantities.Where(result => !configuration.Given.Contains(result)).Select(result => new Trip(hidden.Name, result.Name)));
        var trips = required.Concat(others.OrderBy(_ => random.Next()).Take(RandomPairs)).Distinct().ToList();

        // A result that does not depend on the hidden member is a compile error, which is a clear answer too.
        var firstLine = forwards.Count(c => c == '\n') + 2;
        var refused = Script.Check(Source(forwards, trips, configuration.Element)).Diagnostics.Where(d => d.IsError).Select(d => (d.Location!.Line - firstLine) / 2).ToHashSet();
        trips = [.. trips.Where((trip, i) => required.Contains(trip) || !refused.Contains(i))];
        var script = Script.Run(Source(forwards, trips, configuration.Element));
        Assert.True(script.Compiled is not null, script.ToString());
        for (var round = 0; round < Rounds; round++)
        {
            var run = script.With(string.Create(CultureInfo.InvariantCulture, $"trip_scale={(round == 0 ? 1 : 0.8 + (0.4 * random.NextDouble()))}"));
            for (var i = 0; i < trips.Count; i++)
            {
                var (wanted, found) = (run.Values.GetValueOrDefault($"there{i}.{trips[i].Hidden}"), run.Values.GetValueOrDefault($"back{i}.{trips[i].Hidden}"));
                Assert.True(found is not null || round > 0 || !required.Contains(trips[i]), $"{trips[i]} gives no value (back{i}).\n{run}");
                Assert.True(
                    found is not double value || Math.Abs(value - (double)wanted!) <= 1e-9 * Math.Abs((double)wanted!) || ((double)wanted! == 0 && Math.Abs(value) < 1e-9),
                    $"{trips[i]} gives {found} for {wanted}.");
            }
        }
    }

    private static int StartOfLastStatement(string text)
    {
        var (depth, position) = (0, text.LastIndexOf('}'));
        for (; (depth += text[position] == '}' ? 1 : text[position] == '{' ? -1 : 0) > 0; position--)
        {
        }

        return position;
    }

    private static string Source(string forwards, List<Trip> trips, ElementSymbol element) => forwards + "input trip_scale = 1\n" + string.Concat(trips.Select((trip, i) =>
    {
        var isPoint = element.MembersByName[trip.Hidden].Type is QuantityType { Temperature: TemperatureKind.Point };
        var changed = isPoint ? $"base.{trip.Hidden} + (trip_scale - 1) * 50 delta_degC" : $"base.{trip.Hidden} * trip_scale";
        return $"there{i} = base with {{ {trip.Hidden} = {changed} }}\nback{i} = there{i} with {{ {trip.Hidden} = ?, {trip.Result} = there{i}.{trip.Result} }}\n";
    }));

    private sealed record Trip(string Hidden, string Result);
}
