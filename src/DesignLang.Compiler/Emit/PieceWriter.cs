using System.Globalization;
using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Linking;
using DesignLang.Runtime.Model;

namespace DesignLang.Compiler.Emit;

/// <summary>A script in pieces, and the data that goes with it. Its entries are the script's statements, one for one.</summary>
/// <param name="Name">The same from one edit of the script to the next.</param>
/// <param name="Sources">For each piece, the C# of a method without its name.</param>
internal sealed record GeneratedScript(string Name, Piece[] Pieces, string[] Sources, ScriptInfo Info);

/// <summary>
/// Writes each statement, plan and function as a method of its own. Its C# holds no name, number or text that the user typed,
/// and no index into the script, so it is the same wherever the piece stands and whatever else is edited.
/// </summary>
internal sealed class PieceWriter : ProgramWriter
{
    // What a Func can take.
    private const int MostParameters = 16;

    private readonly List<PieceDraft> drafts = [];
    private readonly Dictionary<object, int> places = new(ReferenceEqualityComparer.Instance);
    private PieceDraft current = new(Piece.Called);

    private PieceWriter(Planner plans, InfoBuilder info, TracedNodes? trace)
        : base(plans, info) => Trace = trace is null ? null : new TraceWriter(trace, this);

    public static GeneratedScript Generate(BoundScript script, Planner plans, InfoBuilder info, TracedNodes? trace, IReadOnlyList<Diagnostic> warnings)
    {
        var writer = new PieceWriter(plans, info, trace);
        writer.WriteStatements(script.Statements, 0, script.Statements.Count);
        writer.WriteUnwritten();
        return new GeneratedScript(
            $"{(trace is null ? "plain" : "traced")} {script.File.Path}",
            [.. writer.drafts.Select(draft => draft.ToPiece())],
            [.. writer.drafts.Select(draft => draft.Source)],
            info.Build(script, warnings));
    }

    public override string Index(int index) => current.Index(index);

    public override string Number(NumberLiteral literal) =>
        literal.Span.File is { IsLibrary: false } ? current.Number(literal.Value) : CSharp.Number(literal.Value);

    public override string Text(string text) => current.Text(text);

    public override string Remark(string text) => "";

    public override string SlotOf(ValueSymbol value, NameScope from) => AsSlot(value.Type, Index(value.Slot));

    public override string MethodOf(Plan plan) => Callee("Func<Instance, Instance>", plan, () =>
    {
        new PlanWriter(this, plan, current.Names, current.Code).WriteBody();
        current.Finish("Instance", [$"Instance {NameScope.Self}"]);
    });

    public override string Call(Function function, IEnumerable<string> arguments)
    {
        var own = function.Parameters.Select(parameter => CSharp.Type(parameter.Type));
        List<string> types = [.. function.Symbol.Owner is null ? own : own.Prepend("Instance")];
        var tuple = types.Count > MostParameters ? $"({string.Join(", ", types)})" : null;
        var signature = string.Join(", ", [.. tuple is null ? types : [tuple], CSharp.Type(function.Result)]);
        var method = Callee($"Func<{signature}>", function, () => WriteFunction(function, tuple));
        return tuple is null ? $"{method}({string.Join(", ", arguments)})" : $"{method}(({string.Join(", ", arguments)}))";
    }

    protected override string OwnSlotOf(MemberSymbol member, NameScope from) => AsSlot(member.Type, member.Slot.ToString(CultureInfo.InvariantCulture));

    protected override string MethodOf(Redo redo) => Callee("Action<Draw>", redo.Subject, () =>
    {
        redo.Lines(current.Names).ToList().ForEach(current.Code.Line);
        current.Finish("void", [$"Draw {Redo.Draw}"]);
    });

    private static string AsSlot(MdlType type, string index) => CSharp.IsNumber(type) ? index : "(Slot)" + index;

    /// <param name="write">Writes the callee, once it is the current piece.</param>
    private string Callee(string type, object subject, Action write)
    {
        if (places.TryAdd(subject, drafts.Count))
        {
            var draft = new PieceDraft(Piece.Called);
            drafts.Add(draft);
            Unwritten.Enqueue(() =>
            {
                current = draft;
                write();
            });
        }

        return current.Callee("global::System." + type, places[subject]);
    }

    /// <param name="tuple">The type in which the arguments come, if they are too many to come one by one.</param>
    private void WriteFunction(Function function, string? tuple)
    {
        var parameters = ParametersOf(function, current.Names);
        if (tuple is not null)
        {
            current.Code.Line($"({string.Join(", ", parameters)}) = arguments;");
        }

        current.Code.Line($"return {BodyOf(function, current.Names)};");
        current.Finish(CSharp.Type(function.Result), tuple is null ? parameters : [$"{tuple} arguments"]);
    }

    private void WriteStatements(IReadOnlyList<Statement> statements, int first, int end)
    {
        foreach (var entry in StatementWriter.OwnEntries(statements, first, end))
        {
            if (statements[entry] is PartStatement part)
            {
                WritePart(statements, entry + 1, entry + 1 + part.Symbol.Length);
            }
            else
            {
                WriteStatement(entry, writer => writer.Write(statements[entry]));
            }
        }
    }

    private void WritePart(IReadOnlyList<Statement> statements, int first, int end)
    {
        foreach (var entry in StatementWriter.OwnEntries(statements, first, end))
        {
            if (statements[entry] is ValueStatement { Symbol: { IsGiven: true } input })
            {
                WriteStatement(entry, writer => writer.WriteGiven(input));
            }
        }

        WriteStatements(statements, first, end);
    }

    private void WriteStatement(int entry, Action<StatementWriter> write)
    {
        var draft = current = new PieceDraft(entry);
        write(new StatementWriter(this, draft.Names, draft.Code));
        if (!draft.Code.IsEmpty)
        {
            draft.Finish("void", []);
            drafts.Add(draft);
        }
    }
}
