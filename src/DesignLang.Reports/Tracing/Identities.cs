using System.Globalization;
using DesignLang.Runtime.Data;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Model;

namespace DesignLang.Reports.Tracing;

/// <summary>Gives equal values one number, so that a working is shown once. Instances are equal when their plans and givens are.</summary>
internal sealed class Identities(TracedRun run)
{
    private readonly Dictionary<object, int> known = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, int> byContent = [];
    private int count;

    public int Of(object? value) => value switch
    {
        null => 0,
        double number => OfContent("n" + number.ToString("R", CultureInfo.InvariantCulture)),
        string or bool => OfContent($"t{value}"),
        Row row when row.Original != row => Of(row.Original),
        _ => known.TryGetValue(value, out var number) ? number : known[value] = value switch
        {
            Array items => OfAll(items.Cast<object>()),
            Instance instance when run.PlanOf(instance) is { } plan =>
                OfAll(instance.Info.Members.Select((member, slot) => member.Role == MemberRole.Given ? instance.ValueAt(slot) : null).Prepend(plan.Flat)),
            _ => ++count,
        },
    };

    public int OfAll(IEnumerable<object?> values) => OfContent("l" + string.Join(',', values.Select(Of)));

    private int OfContent(string content) => byContent.TryGetValue(content, out var number) ? number : byContent[content] = ++count;
}
