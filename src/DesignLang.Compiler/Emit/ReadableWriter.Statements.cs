using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Execution;

namespace DesignLang.Compiler.Emit;

/// <summary>Writes the script's class. The code of a file is written for the first part that is made from it, and serves the others too.</summary>
internal sealed partial class ReadableWriter
{
    // Short methods keep the time of Roslyn and of the JIT in step with the length of the script.
    private const int StatementsInAMethod = 100;

    private readonly IReadOnlyList<Statement> statements;
    private readonly StatementWriter statementWriter;
    private readonly CodeWriter code = new(1);
    private readonly Dictionary<SourceFile, (int Entry, string Method)> models = [];
    private readonly Queue<Action> unwrittenParts = [];

    private void WriteScript()
    {
        WriteMethods(CompiledScript.MethodName, [.. StatementWriter.OwnEntries(statements, 0, statements.Count)]);
        while (unwrittenParts.TryDequeue(out var write))
        {
            write();
        }
    }

    private void WriteMethods(string name, List<int> entries)
    {
        foreach (var value in entries.Select(entry => statements[entry]).OfType<ValueStatement>())
        {
            SlotOf(value.Symbol, scriptNames);
        }

        var chunks = entries.Chunk(StatementsInAMethod).ToList();
        var names = chunks.Count == 1 ? [name] : chunks.ConvertAll(_ => scriptNames.Fresh("Lines"));
        if (chunks.Count != 1)
        {
            WriteMethod(name, () => names.ForEach(method => code.Line(method + "();")));
        }

        for (var i = 0; i < chunks.Count; i++)
        {
            WriteMethod(names[i], () => Array.ForEach(chunks[i], WriteStatement));
        }
    }

    private void WriteMethod(string name, Action body)
    {
        code.Line();
        code.Block($"public static void {name}()", body);
    }

    private void WriteStatement(int entry)
    {
        var statement = statements[entry];
        if (statement is SectionStatement or NoteStatement)
        {
            code.Comment(statement.Span.Excerpt());
            return;
        }

        code.Line($"Begin({entry}); // {CSharp.Comment(statement.Span.Excerpt())}");
        if (statement is PartStatement part)
        {
            WritePart(part.Symbol, entry);
        }
        else
        {
            statementWriter.Write(statement);
        }
    }

    private void WritePart(PartSymbol part, int entry)
    {
        var own = StatementWriter.OwnEntries(statements, entry + 1, entry + 1 + part.Length).ToList();
        foreach (var index in own)
        {
            if (statements[index] is ValueStatement { Symbol: { IsGiven: true } input })
            {
                code.Line($"Begin({index});");
                statementWriter.WriteGiven(input);
            }
        }

        if (!CanShareCode(part, entry) || !models.TryGetValue(part.File!, out var model))
        {
            model = (entry, scriptNames.Fresh(Path.GetFileNameWithoutExtension(part.File!.Path) + "_mdl"));
            models.TryAdd(part.File, model);
            unwrittenParts.Enqueue(() => WriteMethods(model.Method, own));
        }

        code.Line($"RunPart({entry}, {model.Entry}, {model.Method});");
    }

    // A study reaches into the slots of other parts, so it needs code of its own.
    private bool CanShareCode(PartSymbol part, int entry) => part.Length > 0
        && !statements.Skip(entry + 1).Take(part.Length).SelectMany(statement => statement.Expressions).SelectMany(Dependencies.StudiesIn).Any();
}
