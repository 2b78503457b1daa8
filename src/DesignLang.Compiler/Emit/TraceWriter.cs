using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;
using DesignLang.Runtime.Operations;

namespace DesignLang.Compiler.Emit;

/// <summary>Wraps the code of nodes, so that a run records their values.</summary>
internal sealed class TraceWriter(TracedNodes nodes, ProgramWriter program)
{
    public static readonly string Class = $"global::{typeof(Tracing).FullName}";

    public TracedNodes Nodes => nodes;

    public static string Body(MdlType result, string code) => $"{Class}.Body<{CSharp.Type(result)}>(() => {code})";

    public string Number(Expr node) => program.Index(nodes.Number(node));

    // Literals and slots can be read without a record.
    public string Wrap(Expr node, string code) => node is NumberLiteral or BoolLiteral or TextLiteral or VariableRef or FrameRef or ValueRef { Symbol.IsInLibrary: false }
        ? code
        : $"{Class}.{(node is FunctionCall ? "Called" : "Noted")}<{CSharp.Type(node.Type)}>({Number(node)}, {Prepared(node, code)})";

    /// <param name="lambda">Gives the item from the variable of the comprehension's last <c>for</c>.</param>
    public string Items(Comprehension list, string lambda) => list.Span.File.IsLibrary
        ? lambda
        : $"{Class}.Items<{CSharp.Type(list.Clauses[^1].Variable.Type)}, {CSharp.Type(list.Item.Type)}>({Number(list)}, {lambda})";

    private string Prepared(Expr node, string code) => node switch
    {
        Comprehension => $"{Class}.Listed<{CSharp.Type(node.Type)}>({Number(node)}, () => {code})",
        Comparison { Operands.Count: > 2 } chain => $"{Class}.Forget({string.Join(", ", chain.Operands.Skip(2).SelectMany(Trees.Nodes).Select(Number))}) && {code}",
        _ => code,
    };
}
