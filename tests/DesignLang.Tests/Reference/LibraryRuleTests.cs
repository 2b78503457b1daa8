using DesignLang.Compiler.Checking;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Reports.Reference;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Output;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Reference;

/// <summary>The rules that every file of the library keeps.</summary>
public class LibraryRuleTests
{
    private static readonly List<Topic> Topics = Topic.OfLibrary(Script.Check(""));

    private static IEnumerable<Symbol> Symbols => Topics.SelectMany(topic => topic.Symbols);

    private static IEnumerable<ElementSymbol> Elements => Symbols.OfType<ElementSymbol>();

    private static IEnumerable<FunctionSymbol> Functions =>
        Symbols.OfType<FunctionSymbol>().Concat(Elements.SelectMany(element => element.Functions.Values).Where(Declarations.IsPublic));

    [Fact]
    public void Every_definition_compiles_without_error_or_warning()
    {
        var loader = new SourceLoader(new Script.Files([]));
        var checker = new Checker(loader);
        var files = loader.LibraryFiles.Select(path => loader.Read(path, isLibrary: true, isScript: true, null, checker.Diagnostics)!).ToList();
        var unusable = DeepStack.Run(() => files.SelectMany(file => loader.Parse(file).Statements)
            .Where(statement => !(checker.Candidates(new Module(statement.Span.File), NameOf(statement)).FirstOrDefault() is { } symbol && checker.Complete(symbol, symbol.Span)))
            .ToList());

        Assert.True(checker.Diagnostics.Count == 0, DiagnosticText.Of(checker.Diagnostics));
        NoneOf(unusable.Select(statement => statement.Span));
    }

    [Fact]
    public void Every_file_opens_with_its_title_and_what_it_covers()
    {
        Assert.NotEmpty(Topics);
        Assert.Empty(Topics.Where(topic => topic.Introduction.Length == 0).Select(topic => topic.Name));
    }

    [Fact]
    public void Every_definition_and_member_has_a_description() => NoneOf(
        Symbols.Concat(Functions).Concat(Elements.SelectMany(element => element.Members)).Where(symbol => symbol.Remarks.Description is null).Select(symbol => symbol.Span));

    [Fact]
    public void Every_element_table_and_function_has_a_source() => NoneOf(
        Symbols.Where(symbol => symbol is ElementSymbol or TableSymbol).Concat(Functions).Where(symbol => symbol.Remarks.Source is null).Select(symbol => symbol.Span));

    // A default that only names a value, and a nested instance, state no formula.
    [Fact]
    public void Every_equation_has_a_source() => NoneOf(Elements.SelectMany(Declarations.Equations)
        .Where(equation => equation.Remarks.Source is null && equation.Right is not InstanceSyntax && !(equation.IsDefault && Declarations.IsPlain(equation.Right)))
        .Select(equation => equation.Span));

    // Whether a design is good enough is for the script to say.
    [Fact]
    public void No_element_holds_a_check() =>
        NoneOf(Elements.SelectMany(element => element.Guards).Where(guard => guard.Kind == ConditionKind.Check).Select(guard => guard.Condition.Span));

    [Fact]
    public void Every_requirement_says_why() =>
        NoneOf(Elements.SelectMany(element => element.Guards).Where(guard => guard.Remarks.Description is null).Select(guard => guard.Condition.Span));

    [Fact]
    public void Every_element_has_a_worked_example() => Assert.Equal(
        Elements.Select(element => element.Name).Order(StringComparer.Ordinal),
        Repository.Files("docs/library/examples", "*.mdl").Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal));

    private static string NameOf(StatementSyntax statement) => statement switch
    {
        ValueSyntax value => value.Name.Text,
        FunctionSyntax function => function.Name.Text,
        ElementSyntax element => element.Name.Text,
        ChoiceSyntax choice => choice.Name.Text,
        TableFileSyntax table => table.Name.Text,
        InlineTableSyntax table => table.Name.Text,
        _ => "",
    };

    private static void NoneOf(IEnumerable<SourceSpan> violations)
    {
        var places = violations.Distinct().Select(span => $"{Path.GetFileName(span.File.Path)}:{span.Location.Line}: {span.Excerpt()}").ToList();
        Assert.True(places.Count == 0, string.Join('\n', places));
    }
}
