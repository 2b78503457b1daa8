using DesignLang.Compiler.Emit.Vectors;

namespace DesignLang.Sweeps.Tuned;

/// <summary>Tells by interval arithmetic whether a node has one value over a block of points.</summary>
internal sealed class Prover
{
    private readonly Node[] nodes;
    private readonly int[][] operands;
    private readonly Extent[] extents;
    private readonly Extent[] arguments;

    public Prover(Node root)
    {
        nodes = [.. Node.Below([root])];
        var places = nodes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        operands = Array.ConvertAll(nodes, node => Array.ConvertAll(node.Operands, operand => places[operand]));
        extents = Array.ConvertAll(nodes, node => node.Extent);
        arguments = new Extent[operands.Max(list => list.Length)];
    }

    /// <summary>Null when it cannot be proved.</summary>
    /// <param name="extentOf">The extent of each input column over the block.</param>
    public double? ValueOver(Func<int, Extent> extentOf)
    {
        for (var i = 0; i < nodes.Length; i++)
        {
            var (node, used) = (nodes[i], operands[i]);
            for (var j = 0; j < used.Length; j++)
            {
                arguments[j] = extents[used[j]];
            }

            extents[i] = node.Op == Op.Input ? extentOf((int)node.Value) : node.IsConstant ? node.Extent : node.ExtentFrom(arguments.AsSpan(0, used.Length));
        }

        return extents[^1].IsPoint ? extents[^1].Low : null;
    }
}
