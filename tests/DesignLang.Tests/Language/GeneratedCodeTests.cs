using DesignLang.Compiler.Emit;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Text;
using DesignLang.Reports.Sheets;
using DesignLang.Reports.Tracing;
using DesignLang.Reports.Typesetting;
using DesignLang.Runtime.Hosting;
using DesignLang.Tests.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace DesignLang.Tests.Language;

/// <summary>The C# that <c>mdl build</c> shows is for people to read.</summary>
public class GeneratedCodeTests
{
    [Fact]
    public void The_samples_give_short_lines_and_no_settled_tests()
    {
        var workspace = new Compiler.Workspace(new Script.Files([]));
        foreach (var path in Repository.Files("samples", "*.mdl").Concat(Repository.Files("tests/language", "*.mdl")))
        {
            var source = workspace.Check(Repository.PathOf(path)).GenerateReadable().Source;
            var wrapped = LineWrapper.Wrap(source);
            Assert.Equal(Tokens(source), Tokens(wrapped));
            Assert.DoesNotMatch(@"(?<!is )\b(true|false) (\|\||&&)|(\|\||&&) (true|false)\b|!(true|false)\b", source);

            // A text cannot be broken.
            Assert.DoesNotContain(wrapped.Split('\n'), line => line.Length > LineWrapper.Width && !line.Contains('"'));
        }
    }

    [Fact]
    public void An_unknown_node_or_statement_is_never_passed_over()
    {
        var compilation = Script.Check("x = 1");
        var value = ((ValueStatement)compilation.Script.Statements[0]).Symbol;
        var run = new TracedRun(compilation, new RunArguments());
        var (node, statement) = (new StrangeNode(value.Span), new StrangeStatement(value.Span));
        Assert.Throws<InvalidOperationException>(() => new Typesetter(run.Script).Symbols(node));
        Assert.Throws<InvalidOperationException>(() => new Statements(new Shown(run, new Demand())).Write(statement, run.Result.Info.Entries[0]));

        value.Value = node;
        Assert.Throws<InvalidOperationException>(() => compilation.Generate());
    }

    private sealed record StrangeNode(SourceSpan Span) : Leaf(MdlType.Number, Span);

    private sealed record StrangeStatement(SourceSpan Span) : Statement(Span)
    {
        public override IEnumerable<Expr> Expressions => [];
    }

    private static List<string> Tokens(string source) => [.. SyntaxFactory.ParseTokens(source).Select(token => token.Text)];
}
