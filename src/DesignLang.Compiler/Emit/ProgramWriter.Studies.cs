using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Emit;

/// <summary>The methods with which a study computes the script's values anew.</summary>
internal abstract partial class ProgramWriter
{
    private readonly Dictionary<StudyCall, int> studies = new(ReferenceEqualityComparer.Instance);

    public Dependencies Dependencies { get; } = new();

    /// <summary>The study's number, and the method that computes all that it rests on.</summary>
    public (string Number, string Method) StudyOf(StudyCall study)
    {
        studies.TryAdd(study, Trace?.Nodes.Number(study) ?? studies.Count);
        var redo = new Redo(study, "Redo", $"What {study.Span.Excerpt()} rests on.", _ => Dependencies.Slice(study.Operand).Select(CallRedo));
        return (Index(studies[study]), MethodOf(redo));
    }

    protected abstract string MethodOf(Redo redo);

    private string CallRedo(ValueSymbol value)
    {
        var redo = new Redo(value, "Redo_" + value.FullName, $"{value.FullName}, for one case of a study.", names => LinesOfRedo(value, names));
        return $"{MethodOf(redo)}({Redo.Draw});";
    }

    private IEnumerable<string> LinesOfRedo(ValueSymbol value, NameScope names)
    {
        var (expressions, slot) = (new ExpressionWriter(this, names), SlotOf(value, names));
        var unlessSet = value is { IsInput: true, IsGiven: false } ? $"if (!{Redo.Draw}.TakeNominal((int){slot})) " : "";
        yield return $"{unlessSet}Values[{slot}] = {expressions.Write(value.Value!)};";
        List<string> scatter = value.Tolerance is var (lower, upper) ? [expressions.Write(lower), expressions.Write(upper)] : [];
        scatter.AddRange(value.Distribution is { } distribution ? [expressions.Write(distribution)] : []);
        if (scatter.Count > 0)
        {
            yield return $"{Redo.Draw}.Vary({Index(Info.Scattered(value))}, {slot}, {string.Join(", ", scatter)});";
        }
    }

    /// <summary>A method that takes one case of a study.</summary>
    /// <param name="Subject">The study or the value that it computes. Each object has one method.</param>
    protected sealed record Redo(object Subject, string Name, string Comment, Func<NameScope, IEnumerable<string>> Lines)
    {
        /// <summary>The name of its parameter.</summary>
        public const string Draw = "draw";
    }
}
