using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;

namespace DesignLang.Compiler.Emit;

/// <summary>
/// The generated program, as the writers of statements, plans and expressions see it. It says how their code refers to data and
/// to other code, and writes a plan or a function only when something refers to it. A run's program is in pieces that outlast an
/// edit (<see cref="PieceWriter"/>); a build's is one file to be read (<see cref="ReadableWriter"/>).
/// </summary>
internal abstract partial class ProgramWriter(Planner plans, InfoBuilder info)
{
    public Planner Plans { get; } = plans;

    public InfoBuilder Info { get; } = info;

    /// <summary>Set when the code is to record its working.</summary>
    public TraceWriter? Trace { get; protected init; }

    /// <summary>The plans and functions that have been referred to, and wait to be written.</summary>
    protected Queue<Action> Unwritten { get; } = [];

    /// <summary>The method of <c>Externs</c> that an <c>extern fn</c> stands for.</summary>
    public static string ExternName(FunctionSymbol symbol) =>
        string.Concat(symbol.Name.Split('_', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>A place in one of the lists of <see cref="Info"/>, or any other number that an edit elsewhere may change.</summary>
    public abstract string Index(int index);

    public abstract string Number(NumberLiteral literal);

    public abstract string Text(string text);

    /// <summary>A comment that follows an operand.</summary>
    public abstract string Remark(string text);

    /// <param name="from">The names of the class that the reference stands in.</param>
    public abstract string SlotOf(ValueSymbol value, NameScope from);

    /// <summary>The index of a member in its instance: a slot, or the path of a given that reaches into a nested one.</summary>
    public string SlotOf(MemberSymbol member, NameScope from) => member.Nested is null ? OwnSlotOf(member, from) : CSharp.Text(member.Name);

    public abstract string MethodOf(Plan plan);

    public abstract string Call(Function function, IEnumerable<string> arguments);

    /// <summary>The place in the script that a checked operation blames.</summary>
    public string Site(Text.SourceSpan span) => Index(Info.Site(span));

    protected abstract string OwnSlotOf(MemberSymbol member, NameScope from);

    protected void WriteUnwritten()
    {
        while (Unwritten.TryDequeue(out var write))
        {
            write();
        }
    }

    /// <summary>The type and the name of each parameter. An element's function takes its instance first.</summary>
    protected static List<string> ParametersOf(Function function, NameScope names)
    {
        var own = function.Parameters.Select(parameter => $"{CSharp.Type(parameter.Type)} {names.NameOf(parameter, parameter.Name)}");
        return [.. function.Symbol.Owner is null ? own : own.Prepend($"Instance {NameScope.Self}")];
    }

    protected string BodyOf(Function function, NameScope names)
    {
        var body = function.Body is null ? CallExtern(function, names) : new ExpressionWriter(this, names).Write(function.Body);
        return $"Enter() ? {(Trace is null ? body : TraceWriter.Body(function.Result, body))} : default";
    }

    // Dimensions are erased, so an `extern fn` is told the shape of each argument whose parameter has no type.
    private string CallExtern(Function function, NameScope names)
    {
        var arguments = function.Parameters.Select(parameter => names.NameOf(parameter, parameter.Name));
        var shapes = function.Parameters
            .Where((_, i) => function.Symbol.Syntax.Parameters[i].Type is null)
            .Select(parameter => Index(Info.Shape(parameter.Type, null)));
        return $"Outcome(Externs.{ExternName(function.Symbol)}({string.Join(", ", arguments.Concat(shapes))}), {Site(function.Symbol.Span)})";
    }
}
