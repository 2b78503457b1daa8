using System.Numerics;
using System.Runtime.CompilerServices;
using DesignLang.Compiler.Emit.Vectors;

namespace DesignLang.Sweeps.Tuned;

/// <summary>Compiled passes with their constants and working memory, for one thread.</summary>
internal sealed class Kernel
{
    private readonly Columns own;
    private readonly Stage[] stages;

    public Kernel(KernelLayout layout, Type methods)
    {
        own = new Columns(layout.ColumnCount, layout.Constants.Count * KernelWriter.Widest);
        for (var i = 0; i < layout.Constants.Count; i++)
        {
            own.More.Slice(i * KernelWriter.Widest, KernelWriter.Widest).Fill(layout.Constants[i]);
        }

        foreach (var (node, place) in layout.Places.Where(entry => entry.Key.IsConstant))
        {
            own[place.Index].Fill(node.Value);
        }

        stages = [.. layout.Passes.Select(pass => pass.Node is { } node
            ? new Stage(null, node, [.. node.Operands.Append(node).Select(used => layout.Places[used])])
            : new Stage(methods.GetMethod(pass.Method!)!.CreateDelegate<Action<nint, nint, int>>(), null, []))];
    }

    /// <summary>Functions that run lane by lane call the scalar runtime, which needs an evaluation to be current.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Columns tile, int count)
    {
        foreach (var (method, node, places) in stages)
        {
            if (method is not null)
            {
                method(tile.Address, own.Address, Columns.Padded(count));
            }
            else if (node!.Op == Op.Power)
            {
                ColumnFunctions.Power(Vectors(tile, places[0], count), Vectors(tile, places[1], count), Vectors(tile, places[2], count));
            }
            else if (node.Function is null)
            {
                ColumnFunctions.Apply(node.Op, Vectors(tile, places[0], count), Vectors(tile, places[1], count));
            }
            else
            {
                EachLane(node.Function, tile, places, count);
            }
        }

        GC.KeepAlive(own);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> Vectors(Columns tile, ColumnPlace place, int count) => (place.IsInTile ? tile : own).Vectors(place.Index, count);

    private void EachLane(LaneFunction function, Columns tile, ColumnPlace[] places, int count)
    {
        var arguments = new double[places.Length - 1];
        var results = own[places[^1].Index];
        for (var lane = 0; lane < count; lane++)
        {
            // Lanes that have failed already may hold anything.
            var areNumbers = true;
            for (var i = 0; i < arguments.Length; i++)
            {
                arguments[i] = (places[i].IsInTile ? tile : own)[places[i].Index][lane];
                areNumbers &= double.IsFinite(arguments[i]);
            }

            results[lane] = areNumbers ? function.Call(arguments) : double.NaN;
        }
    }

    /// <param name="Places">The node's operands, then the node.</param>
    private sealed record Stage(Action<nint, nint, int>? Method, Node? Node, ColumnPlace[] Places);
}
