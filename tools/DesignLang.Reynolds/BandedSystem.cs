namespace DesignLang.Reynolds;

/// <summary>A symmetric, positive definite system whose entries lie within <paramref name="bandwidth"/> of the diagonal.</summary>
internal sealed class BandedSystem(int size, int bandwidth)
{
    private readonly double[] lower = new double[size * (bandwidth + 1)];

    /// <summary>An entry on or below the diagonal.</summary>
    public ref double this[int row, int column] => ref lower[(row + 1) * bandwidth + column];

    /// <summary>Turns the right side into the solution, by Cholesky's method. The entries are used up.</summary>
    public void Solve(double[] x)
    {
        for (var row = 0; row < size; row++)
        {
            var first = Math.Max(0, row - bandwidth);
            for (var column = first; column <= row; column++)
            {
                var rest = this[row, column];
                for (var k = first; k < column; k++)
                {
                    rest -= this[row, k] * this[column, k];
                }

                this[row, column] = column == row ? Math.Sqrt(rest) : rest / this[column, column];
            }

            for (var k = first; k < row; k++)
            {
                x[row] -= this[row, k] * x[k];
            }

            x[row] /= this[row, row];
        }

        for (var row = size - 1; row >= 0; row--)
        {
            x[row] /= this[row, row];
            for (var k = Math.Max(0, row - bandwidth); k < row; k++)
            {
                x[k] -= this[row, k] * x[row];
            }
        }
    }
}
