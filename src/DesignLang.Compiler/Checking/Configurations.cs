using System.Globalization;
using DesignLang.Compiler.Semantics;

namespace DesignLang.Compiler.Checking;

/// <summary>Hands out one <see cref="Configuration"/> for all the instances that can share a plan.</summary>
internal sealed class Configurations
{
    private readonly Dictionary<Tuple<ElementSymbol, string>, Configuration> known = [];

    public int Count => known.Count;

    public Configuration For(ElementSymbol element, HashSet<MemberSymbol> given, HashSet<MemberSymbol> released, Dictionary<MemberSymbol, object> constants)
    {
        var members = given.Concat(released).OrderBy(member => member.Name, StringComparer.Ordinal).Select(member =>
        {
            var constant = Convert.ToString(constants.GetValueOrDefault(member), CultureInfo.InvariantCulture) ?? "";
            return $"{member.Name}{(released.Contains(member) ? '?' : constants.ContainsKey(member) ? '=' : '.')}{constant.Length}:{constant}";
        });
        var key = Tuple.Create(element, string.Join(',', members));
        return known.TryGetValue(key, out var configuration) ? configuration : known[key] = new Configuration(element, given, released, constants);
    }
}
