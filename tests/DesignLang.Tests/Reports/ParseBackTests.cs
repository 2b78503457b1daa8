using System.Globalization;
using System.Xml.Linq;
using DesignLang.Compiler.Semantics;
using DesignLang.Reports.Formulas;
using DesignLang.Reports.Tracing;
using DesignLang.Reports.Typesetting;
using DesignLang.Runtime.Hosting;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Reports;

/// <summary>Random formulas are typeset, copied off the page sign by sign, and parsed again. A bracket that is missing changes the tree.</summary>
public class ParseBackTests
{
    private const string Inputs = "input a = 2.5\ninput sigma_b = -3\ninput L0 = 40 %\ninput long_name = 7e9\n";

    private static readonly string[] Leaves = ["a", "sigma_b", "L0", "long_name", "2", "0.5", "15 %", "3e-8"];

    [Fact]
    public void A_typeset_formula_reads_back_as_the_same_expression()
    {
        var random = new Random(6);
        var compilation = Check(Enumerable.Range(0, 150).Select(i => Generate(random, 1 + (i % 6))));
        var typesetter = new Typesetter(new TracedRun(compilation, new RunArguments()).Script);
        var written = Results(compilation);
        foreach (var withValues in new[] { false, true })
        {
            var pages = written.Select(expr => XElement.Parse($"<p>{MathML.Of(withValues ? typesetter.Numbers(expr) : typesetter.Symbols(expr))}</p>"));
            Assert.Equal(written.Select(expr => Shape(expr, withValues)), Results(Check(pages.Select(Copy))).Select(expr => Shape(expr, withValues)));
        }
    }

    private static Compiler.Compilation Check(IEnumerable<string> formulas)
    {
        var compilation = Script.Check(Inputs + string.Join('\n', formulas.Select((formula, i) => $"x{i} = {formula}")));
        Assert.Empty(compilation.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(error => $"{error.Message}: {error.Location?.SourceLine}").ToList());
        return compilation;
    }

    private static List<Expr> Results(Compiler.Compilation compilation) =>
        [.. compilation.Script.Statements.OfType<ValueStatement>().Where(value => !value.Symbol.IsInput).Select(value => value.Symbol.Value!)];

    private static string Generate(Random random, int depth)
    {
        return depth == 0 ? Leaves[random.Next(Leaves.Length)] : random.Next(11) switch
        {
            0 => $"{Part()} + {Part()} - {Part()}",
            1 => $"{Part()} - {Part()}",
            2 => $"{Part()} * {Part()}",
            3 => $"{Part()} / {Part()}",
            4 => $"{Part()} / {Part()} * {Part()} / {Part()}",
            5 or 6 => $"{Part()}^{Part()}",
            7 => $"-{Part()}",
            8 => $"sqrt{Part()}",
            9 => $"max({Part()}, {Part()})",
            _ => $"ln{Part()}",
        };

        string Part() => $"({Generate(random, Math.Max(0, depth - random.Next(1, 3)))})";
    }

    // A row is invisible, so it gets no brackets; a fraction's bar, a root's bar and a raised exponent group what they span.
    private static string Copy(XElement node) => (node.Name.LocalName, node.Elements().ToList()) switch
    {
        ("mfrac", [var over, var under]) => $"(({Copy(over)}) / ({Copy(under)}))",
        ("msup", [var low, var high]) => $"{Copy(low)}^({Copy(high)})",
        ("msqrt", [var radicand]) => $"sqrt({Copy(radicand)})",
        ("msub", [var stem, var subscript]) => stem.Value == "σ" ? "sigma_" + subscript.Value : stem.Value + subscript.Value,
        ("mo", _) => node.Value is "(" or ")" or "^" ? node.Value : $" {node.Value} ",
        (_, []) => node.Value,
        (_, var children) => string.Concat(children.Select(Copy)),
    };

    /// <summary>The tree, but for the order, the nesting and the signs of factors, which a fraction does not keep.</summary>
    private static string Shape(Expr expr, bool withValues)
    {
        List<string> factors = [];
        var isNegative = false;
        Collect(expr, false);
        return $"{(isNegative ? "-" : "")}[{string.Join(' ', factors.Order(StringComparer.Ordinal))}]";

        void Collect(Expr node, bool divides)
        {
            switch (node)
            {
                case Product product:
                    product.Factors.ToList().ForEach(factor => Collect(factor.Value, divides != factor.IsInverse));
                    break;
                case Negation negation:
                    isNegative = !isNegative;
                    Collect(negation.Operand, divides);
                    break;
                case ValueRef name when withValues:
                    Collect(name.Symbol.Value!, divides);
                    break;
                case NumberLiteral { Value: < 0 } number:
                    Collect(new Negation(number with { Value = -number.Value }, number.Type, number.Span), divides);
                    break;
                case NumberLiteral number when Math.Abs(Math.Log10(number.Value)) > 5:
                    // 7e9 is on the page as 7 × 10⁹.
                    var parts = number.Value.ToString("0.###e0", CultureInfo.InvariantCulture).Split('e');
                    factors.Add((divides ? "/" : "") + parts[0]);
                    factors.Add($"{(divides ? "/" : "")}[10]^{(parts[1][0] == '-' ? "-" : "")}[{parts[1].TrimStart('-')}]");
                    break;
                default:
                    factors.Add((divides ? "/" : "") + node switch
                    {
                        ValueRef name => name.Symbol.Name,
                        NumberLiteral number => number.Value.ToString("G12", CultureInfo.InvariantCulture),
                        Sum sum => $"({string.Concat(sum.Terms.Select(term => (term.IsInverse ? " minus " : " plus ") + Shape(term.Value, withValues)))})",
                        Power power => $"{Shape(power.Base, withValues)}^{Shape(power.Exponent, withValues)}",
                        _ => $"{((BuiltinCall)node).Builtin}({string.Join(',', node.Children().Select(child => Shape(child, withValues)))})",
                    });
                    break;
            }
        }
    }
}
