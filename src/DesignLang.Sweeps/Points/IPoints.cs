using DesignLang.Compiler.Emit.Vectors;

namespace DesignLang.Sweeps.Points;

/// <summary>Numbered points, with a column for each quantity that varies. A point depends on its number alone.</summary>
internal interface IPoints
{
    void Fill(int column, long first, Span<double> values);

    Extent ExtentOf(int column, long first, long last);
}
