namespace DesignLang.Reports.Formulas;

/// <summary>A name as a book would print it: <c>sigma_a</c> is σ with the subscript a, and <c>motor_speed</c> stays a phrase.</summary>
/// <param name="Subscript">Empty when it has none.</param>
internal readonly record struct Lettering(string Stem, string Subscript)
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] GreekNames =
        ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega").Split(' ');

    public static Lettering Of(string name)
    {
        var parts = name.Split('_');
        var letters = parts[0].TrimEnd("0123456789".ToCharArray());
        var stem = Greek(letters);
        var isSymbol = stem.Length is 1 or 2 || (stem.Length == 3 && char.IsUpper(stem[0])) || (stem.Length > 0 && parts is [_, { Length: 1 }]);
        return !isSymbol || parts.Contains("")
            ? new Lettering(name, "")
            : new Lettering(stem, string.Join(',', parts.Skip(1).Select(Greek).Prepend(parts[0][letters.Length..]).Where(part => part.Length > 0)));
    }

    /// <summary>Null for anything but a Greek letter.</summary>
    public static string? NameOf(char letter) => GreekLetters.IndexOf(letter) is >= 0 and var index ? GreekNames[index] : null;

    private static string Greek(string word) => Array.IndexOf(GreekNames, word) is >= 0 and var index ? GreekLetters[index].ToString() : word;
}
