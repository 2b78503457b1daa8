using System.ComponentModel;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Operations;
using DesignLang.Runtime.Units;

namespace DesignLang.Runtime.Solving;

/// <summary>Equations that are linear in their unknowns, solved by elimination. Generated code fills it, solves it and reads it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LinearSystem
{
    private readonly long mark = Instances.Mark();
    private readonly int size;

    // Each row ends with its right side.
    private readonly double[][] rows;
    private readonly double[] solution;
    private Failure? failure;

    public LinearSystem(int size)
    {
        this.size = size;
        solution = new double[size];
        rows = new double[size][];
        for (var i = 0; i < size; i++)
        {
            rows[i] = new double[size + 1];
        }
    }

    /// <summary>An unknown's value, or the reason that it has none.</summary>
    public double this[int unknown] => failure is null ? solution[unknown] : Evaluation.Fail(failure);

    /// <summary>Adds to a coefficient. The column after the last unknown is the right side.</summary>
    public void Add(int row, int column, double value)
    {
        Arithmetic.AreFinite(value);
        rows[row][column] = Tolerance.Add(rows[row][column], value);
    }

    /// <summary>False when the instance is an error. A system that reads a member which is left out leaves its unknowns out.</summary>
    /// <param name="unknown">Names the unknowns, for the message.</param>
    public bool Solve(Instance instance, int unknown)
    {
        var run = Evaluation.Current;
        var names = run.Info.Unknowns[unknown].Name;
        failure = run.TakeFailure();
        if (failure?.Serial <= mark)
        {
            return run.Pending is null;
        }

        failure = failure is not null ? SolverFailures.Unsolvable(instance, names, failure)
            : Eliminate(out var isConsistent) ? null
            : SolverFailures.Singular(instance, names, isConsistent);
        return failure is null || Evaluation.Fail<bool>(failure);
    }

    // Coefficients that cancel become exactly zero, so a singular system shows whatever its units.
    private bool Eliminate(out bool isConsistent)
    {
        var original = Array.ConvertAll(rows, Terms);
        var scales = Array.ConvertAll(original, terms => terms.Where(term => term.Column < size).Select(term => Math.Abs(term.Value)).DefaultIfEmpty(1).Max());
        var rank = 0;
        for (var column = 0; column < size; column++)
        {
            var pivot = rank;
            for (var row = rank + 1; row < size; row++)
            {
                pivot = Math.Abs(rows[row][column]) / scales[row] > Math.Abs(rows[pivot][column]) / scales[pivot] ? row : pivot;
            }

            if (rows[pivot][column] != 0)
            {
                (rows[rank], rows[pivot], scales[rank], scales[pivot]) = (rows[pivot], rows[rank], scales[pivot], scales[rank]);
                ClearBelow(rank++, column);
            }
        }

        isConsistent = Array.TrueForAll(rows[rank..], row => row[size] == 0);
        if (rank < size)
        {
            return false;
        }

        for (var row = size - 1; row >= 0; row--)
        {
            var rest = rows[row][size];
            for (var column = row + 1; column < size; column++)
            {
                rest = Tolerance.Add(rest, -rows[row][column] * solution[column]);
            }

            solution[row] = rest / rows[row][row];
        }

        return Array.TrueForAll(original, Holds);
    }

    private static Term[] Terms(double[] row) => [.. row.Select((value, column) => new Term(column, value)).Where(term => term.Value != 0)];

    private void ClearBelow(int pivot, int column)
    {
        var terms = Terms(rows[pivot]);
        for (var row = pivot + 1; row < size; row++)
        {
            var factor = rows[row][column] / rows[pivot][column];
            for (var i = 0; factor != 0 && i < terms.Length; i++)
            {
                rows[row][terms[i].Column] = Tolerance.Add(rows[row][terms[i].Column], -factor * terms[i].Value);
            }
        }
    }

    private bool Holds(Term[] equation)
    {
        var terms = Array.ConvertAll(equation, term => term.Value * (term.Column < size ? solution[term.Column] : -1));
        return Math.Abs(terms.Sum()) <= 1e-9 * terms.Sum(Math.Abs);
    }

    private sealed record Term(int Column, double Value);
}
