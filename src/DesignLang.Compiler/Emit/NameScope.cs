using System.Reflection;
using DesignLang.Compiler.Semantics;
using DesignLang.Runtime.Analysis;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Operations;
using DesignLang.Runtime.Scatter;
using DesignLang.Runtime.Solving;

namespace DesignLang.Compiler.Emit;

/// <summary>Hands out C# names that clash neither with each other nor with what generated code calls.</summary>
internal class NameScope
{
    public const string Self = "self";
    public const string FunctionClass = "Formulas";
    public const string ElementSuffix = "Element";

    /// <summary>The classes whose methods generated code calls without a prefix.</summary>
    public static readonly Type[] Imported =
        [typeof(Arithmetic), typeof(Functions), typeof(Lists), typeof(Loops), typeof(Rows), typeof(Instances), typeof(Statements), typeof(OtherFiles), typeof(Solver),
        typeof(ElementChecks), typeof(Texts), typeof(Calculus), typeof(Studies), typeof(Distributions)];

    private static readonly HashSet<string> Reserved =
    [
        .. Imported.SelectMany(type => type.GetMembers(BindingFlags.Public | BindingFlags.Static)).Select(member => member.Name),
        .. Builtins.All.Select(builtin => builtin.Method.Split('.')[0]),
        Self, FunctionClass, CompiledScript.ClassName, CompiledScript.MethodName,
        "Row", nameof(Instance), nameof(Slot), nameof(Bounds), nameof(Sides), nameof(ItemChecks), nameof(Draw), nameof(LinearSystem), "Externs",
        nameof(SystemSolver), "Domain", "Gap", "Relation",
        nameof(Equals), nameof(ToString), nameof(GetType), nameof(GetHashCode),
    ];

    private readonly HashSet<string> taken = [];
    private readonly Dictionary<string, int> counts = [];
    private readonly Dictionary<object, string> names = new(ReferenceEqualityComparer.Instance);

    /// <summary>The name of this symbol or frame, which it gets when it is first asked for.</summary>
    public string NameOf(object owner, string wanted) => names.TryGetValue(owner, out var name) ? name : names[owner] = Fresh(wanted);

    public virtual string Fresh(string wanted)
    {
        var stem = CSharp.Identifier(wanted);
        stem = Reserved.Contains(stem) || stem.EndsWith(ElementSuffix, StringComparison.Ordinal) ? stem + "_" : stem;
        var name = stem;
        while (!taken.Add(name))
        {
            name = $"{stem}_{counts[stem] = counts.GetValueOrDefault(stem, 1) + 1}";
        }

        return name;
    }
}

/// <summary>Names for code that nobody reads, which stay the same when the user renames something.</summary>
internal sealed class NumberedNames : NameScope
{
    private int count;

    public override string Fresh(string wanted) => $"v{count++}";
}
