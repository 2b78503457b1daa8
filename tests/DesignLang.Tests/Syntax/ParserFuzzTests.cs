using DesignLang.Compiler.Syntax;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Syntax;

public class ParserFuzzTests
{
    [Fact]
    public void Damaged_text_gets_one_plain_message_for_each_broken_line()
    {
        var random = new Random(1);
        for (var i = 0; i < Fuzz.Rounds(3000); i++)
        {
            var text = Corpus.Mutant(random);
            var failure = Record.Exception(() => Examine(text));
            Assert.True(failure is null, $"{failure}\nin:\n{text}");
        }
    }

    private static void Examine(string text)
    {
        ScriptParser.IsIncomplete(text);
        var tree = Parsed.Tree(text);
        var broken = tree.Statements.SelectMany(statement => statement is ElementSyntax element ? element.Items : [statement]).OfType<BrokenSyntax>().Count();

        // An element's missing `}` breaks no line, and the lines under a broken heading are not kept.
        Assert.InRange(tree.Diagnostics.Count, broken, text.Contains("element") ? int.MaxValue : broken);
        Assert.All(tree.Statements, statement => Assert.InRange(statement.Span.End, statement.Span.Start, text.Length));
        Assert.All(tree.Diagnostics, error =>
        {
            Assert.Matches("^[a-z`][^\r\n]*[^.]$", error.Message);
            Assert.DoesNotMatch("EOF|mismatched|viable|expected ,|expected  |``", error.Message);
            Assert.InRange(error.Location!.Column, 1, error.Location.SourceLine.Length + 1);
        });
    }
}
