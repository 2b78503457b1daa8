namespace DesignLang.Compiler.Semantics;

/// <summary>What an expression rests on, through the script's values, functions and elements. Each answer is kept.</summary>
internal sealed class Dependencies
{
    private readonly Dictionary<object, List<Expr>> landmarks = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<ValueSymbol, bool> scatters = [], restsOnChance = [];
    private readonly Dictionary<ValueSymbol, Dictionary<ValueSymbol, bool>> restsOn = [];

    /// <summary>Everything that gives a value its value and its scatter.</summary>
    public static IEnumerable<Expr> ExpressionsOf(ValueSymbol value) =>
        new[] { value.Value, value.Tolerance?.Lower, value.Tolerance?.Upper }.OfType<Expr>().Concat(value.Distribution?.Arguments ?? []);

    /// <summary>The studies in it, or in the functions that it calls.</summary>
    public IEnumerable<StudyCall> StudiesIn(Expr expr) => Landmarks(expr).OfType<StudyCall>();

    /// <summary>Whether it moves with an input that has a tolerance or a distribution. The result of a study does not.</summary>
    public bool Scatters(Expr expr) => Reads(expr).Any(Scatters);

    /// <summary>Whether a search picks it, and might pick another when the inputs scatter.</summary>
    public bool IsChosenByScatter(ValueSymbol value) => IsChoice(value.Value!) && Scatters(value.Value!);

    /// <summary>Whether it reads a value that passes this test, other than inside a study.</summary>
    public bool Reads(Expr expr, Func<ValueSymbol, bool> test) => Reads(expr).Any(test);

    /// <summary>Whether it reads this value, itself or through others.</summary>
    public bool RestsOn(Expr expr, ValueSymbol source)
    {
        var known = restsOn.TryGetValue(source, out var answers) ? answers : restsOn[source] = [];
        return StudiesIn(expr).Any(study => RestsOn(study.Operand, source))
            || Reads(expr).Any(value => value == source || Remember(known, value, () => value.Value is { } formula && RestsOn(formula, source)));
    }

    public bool RestsOnChance(Expr expr) =>
        StudiesIn(expr).Any(study => study.Kind == StudyKind.Chance || RestsOnChance(study.Operand))
        || Reads(expr).Any(value => Remember(restsOnChance, value, () => RestsOnChance(value.Value!)));

    /// <summary>The values that have to be computed anew when the inputs move, each after those that it reads.</summary>
    public List<ValueSymbol> Slice(Expr expr)
    {
        List<ValueSymbol> slice = [];
        HashSet<ValueSymbol> seen = [];
        Add(expr);
        return slice;

        void Add(Expr reader)
        {
            foreach (var value in Reads(reader).Where(Scatters).Where(seen.Add))
            {
                ExpressionsOf(value).ToList().ForEach(Add);
                slice.Add(value);
            }
        }
    }

    private static bool IsChoice(Expr value) => value is FirstSearch or Optimization || (value is Conversion shown && IsChoice(shown.Operand));

    private static bool Remember(Dictionary<ValueSymbol, bool> known, ValueSymbol value, Func<bool> find) =>
        known.TryGetValue(value, out var answer) ? answer : known[value] = find();

    public static IEnumerable<Expr> ExpressionsOf(ElementSymbol element) => element.Equations
        .SelectMany(equation => new[] { equation.Left, equation.Right, equation.When })
        .Concat(element.Guards.SelectMany(guard => new[] { guard.Condition, guard.When }))
        .Concat(element.Members.SelectMany(member => new[] { member.Part, member.Bounds?.Lower, member.Bounds?.Upper }))
        .OfType<Expr>();

    private bool Scatters(ValueSymbol value) =>
        Remember(scatters, value, () => value.Tolerance is not null || value.Distribution is not null || Scatters(value.Value!));

    private IEnumerable<ValueSymbol> Reads(Expr expr) => Landmarks(expr).OfType<ValueRef>().Select(read => read.Symbol);

    /// <summary>The script's values that it reads, each once, and its outermost studies.</summary>
    private List<Expr> Landmarks(Expr expr) => Landmarks(expr, () => [expr]);

    private List<Expr> Landmarks(object owner, Func<IEnumerable<Expr>> bodies)
    {
        if (landmarks.TryGetValue(owner, out var known))
        {
            return known;
        }

        List<Expr> found = [];
        bodies().ToList().ForEach(Visit);
        return landmarks[owner] = [.. found.DistinctBy(node => (node as ValueRef)?.Symbol ?? (object)node, ReferenceEqualityComparer.Instance)];

        void Visit(Expr node)
        {
            found.AddRange(node switch
            {
                ValueRef { Symbol.IsInLibrary: false } or StudyCall => [node],
                FunctionCall { Function: { Symbol.IsInLibrary: false, Body: { } body } } => Landmarks(body),
                Instantiation { Origin.Configuration.Element: { IsInLibrary: false } element } => Landmarks(element, () => ExpressionsOf(element)),
                _ => [],
            });
            (node is StudyCall ? [] : node.Children()).ForEach(Visit);
        }
    }
}
