namespace DesignLang.Runtime.Units;

/// <summary>Why a text is no unit or no quantity.</summary>
/// <param name="UnknownName">The name in it that is no unit, if that is the cause.</param>
/// <param name="Replacement">The whole unit as it was probably meant.</param>
internal sealed record UnitProblem(string Code, string Message, string? Help = null, string? UnknownName = null, string? Replacement = null)
{
    public static UnitProblem Unknown(string name, string? help, string? replacement) =>
        new("MDL0250", $"`{name}` is not a unit", replacement is null ? help : $"did you mean `{replacement}`?", name, replacement);

    public static UnitProblem TwoMeanings(string name, string choices) =>
        new("MDL0251", $"`{name}` has more than one meaning: write {choices}");

    public static UnitProblem ProductAfterDivision(string text, string below, string above) =>
        new("MDL0252", $"the unit `{text}` can be read in two ways",
            $"write `{below}` or `{above}`; before a variable, put spaces around the `*`", Replacement: below);

    public static UnitProblem Malformed(string text, string cause, string? replacement = null) =>
        new("MDL0253", $"cannot read the unit `{text}`: {cause}",
            replacement is null ? "a unit looks like `N*m`, `kg/m^3`, `1/s` or `W/(m^2*K)`" : $"write `{replacement}`", Replacement: replacement);

    public static UnitProblem OutOfRange(string text) =>
        new("MDL0254", $"the unit `{text}` is too large or too small to compute with", "check its exponents");

    public static UnitProblem NotAQuantity(string text, string cause, string help) =>
        new("MDL0255", $"cannot read `{text}` as a quantity: {cause}", help);
}
