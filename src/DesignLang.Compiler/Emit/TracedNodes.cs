using DesignLang.Compiler.Semantics;

namespace DesignLang.Compiler.Emit;

/// <summary>Numbers the nodes of a script that is generated for tracing.</summary>
internal sealed class TracedNodes
{
    private readonly Dictionary<Expr, int> numbers = new(ReferenceEqualityComparer.Instance);
    private readonly List<Expr> nodes = [];

    public Expr this[int number] => nodes[number];

    /// <summary>-1 for a node that is not recorded.</summary>
    public int Find(Expr node) => numbers.GetValueOrDefault(node, -1);

    public int Number(Expr node)
    {
        if (numbers.TryAdd(node, nodes.Count))
        {
            nodes.Add(node);
        }

        return numbers[node];
    }
}
