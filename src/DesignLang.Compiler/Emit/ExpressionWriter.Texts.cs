using DesignLang.Compiler.Semantics;

namespace DesignLang.Compiler.Emit;

/// <summary>Writes what a run puts into words: texts with values, the sides of a check, and the conditions that a search misses.</summary>
internal sealed partial class ExpressionWriter
{
    /// <param name="hole">The method that writes a value.</param>
    public string Fill(FilledText text, string hole = "Hole")
    {
        var pieces = text.Pieces.Select(piece => piece is TextLiteral
            ? Write(piece)
            : $"{hole}({Write(piece)}, {program.Index(program.Info.Shape(piece.Type, Display.OfItems(piece)))})");
        return $"Filled({Join(pieces.Prepend(At(text)))})";
    }

    /// <summary>The condition of a check, which records the quantities that it compares.</summary>
    public string Checked(Expr condition) => condition is Comparison { Operands: [{ Type: QuantityType }, ..] } comparison
        ? Traced(comparison, Compare(comparison, Operand))
        : Write(condition);

    public string Operand(Expr operand) => $"Operand({Write(operand)})";

    /// <summary>The <c>where</c> of a <c>first</c>. In a user's file it notes which of its conditions a candidate misses.</summary>
    private string Sieve(ForClause clause)
    {
        var (variable, _, filter) = clause;
        if (filter is null || filter.Span.File.IsLibrary)
        {
            return Lambda(variable, filter);
        }

        var conditions = filter is Logical { IsAnd: true } all ? all.Operands : [filter];
        var test = string.Join(" && ", conditions.Select(condition => $"Meets({program.Index(program.Info.Condition(clause, condition))}, {Write(condition)})"));
        return $"({CSharp.Type(variable.Type)} {Local(variable)}) => {Traced(filter, test)}";
    }
}
