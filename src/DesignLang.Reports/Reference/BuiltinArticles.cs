namespace DesignLang.Reports.Reference;

/// <summary>Articles on the functions, constants and types that the language itself has.</summary>
internal static class BuiltinArticles
{
    /// <summary>By name.</summary>
    public static OrderedDictionary<string, Article> All { get; } = Index(
        ("pi: Number", "3.14159..., also written `π`"),
        ("gravity: Acceleration", "Standard gravity, 9.80665 m/s^2"),
        ("fn sqrt(x)", "Square root, of the dimension too"),
        ("fn cbrt(x)", "Cube root, of the dimension too"),
        ("fn abs(x)", "Magnitude"),
        ("fn sign(x): Number", "-1, 0 or 1"),
        ("fn min(a, b, ...)", "The least of quantities of one dimension, or of one list"),
        ("fn max(a, b, ...)", "The greatest of quantities of one dimension, or of one list"),
        ("fn hypot(a, b, ...)", "Root of the sum of the squares"),
        ("fn exp(x: Number): Number", "e to the power x"),
        ("fn ln(x: Number): Number", "Natural logarithm"),
        ("fn log10(x: Number): Number", "Logarithm to base 10"),
        ("fn sin(angle: Angle): Number", "Sine; a literal needs its unit: `sin(30 deg)`"),
        ("fn cos(angle: Angle): Number", "Cosine; a literal needs its unit: `cos(20 deg)`"),
        ("fn tan(angle: Angle): Number", "Tangent; a literal needs its unit: `tan(20 deg)`"),
        ("fn asin(x: Number): Angle", "Inverse sine, from -90 deg to 90 deg"),
        ("fn acos(x: Number): Angle", "Inverse cosine, from 0 deg to 180 deg"),
        ("fn atan(x: Number): Angle", "Inverse tangent, between -90 deg and 90 deg"),
        ("fn atan2(y, x): Angle", "Direction of the point (x, y), from -180 deg to 180 deg"),
        ("fn sinh(x: Number): Number", "Hyperbolic sine"),
        ("fn cosh(x: Number): Number", "Hyperbolic cosine"),
        ("fn tanh(x: Number): Number", "Hyperbolic tangent"),
        ("fn round(x, step)", "The nearest multiple of the step, which a plain number may leave out: `round(d, 0.5 mm)`"),
        ("fn floor(x, step)", "The multiple of the step at or below x; a plain number may leave the step out"),
        ("fn ceil(x, step)", "The multiple of the step at or above x; a plain number may leave the step out"),
        ("fn sum(xs)", "Sum of a list of quantities"),
        ("fn product(xs: list of Number): Number", "Product of a list of plain numbers"),
        ("fn count(xs): Number", "Number of items in a list, or of rows in a table"),
        ("fn interpolate(xs, ys, x)", "The y at x, on straight lines between the points; it never extrapolates"),
        ("fn fail(reason: Text)", "No value: using it is an error that gives the reason"),
        ("fn given(member): Bool", "In an element, whether the instance names this member, with a value or as `= ?`"),
        ("fn sought(member): Bool", "In an element, whether the instance names this member as `= ?`"),
        ("fn has(part): Bool", "Whether a cell is filled, or a member has a value: `has(row.C0)`"));

    /// <summary>The types that are not the name of a dimension.</summary>
    public static OrderedDictionary<string, Article> Types { get; } = Index(
        ("type Bool", "`true` or `false`"),
        ("type Text", "Words in double quotes"),
        ("type LimitOfSize", "A length that is shown to at least six digits, as a drawing needs"));

    private static OrderedDictionary<string, Article> Index(params (string Heading, string Description)[] entries) => new(entries.Select(entry =>
        KeyValuePair.Create(entry.Heading.Split('(', ':')[0].Split(' ')[^1], new Article(entry.Heading, entry.Description, null, []))));
}
