using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Hosting;

namespace DesignLang.Sweeps.Request;

/// <summary>Why a sweep cannot start.</summary>
internal static class SweepErrors
{
    public static RefusalException NothingVaries() => new(Diagnostic.Error(
        "MDL0650", null, "nothing is varied", "give `--vary \"d=1 mm .. 4 mm step 0.1 mm\"`, `--cases FILE.csv`, `--corners` or `--samples N`"));

    public static RefusalException BadRange(string text, string cause, string help) => new(Diagnostic.Error("MDL0651", null, $"cannot vary `{text}`: {cause}", help));

    public static RefusalException VariedTwice(string name) => new(Diagnostic.Error(
        "MDL0652", null, $"`{name}` gets its values from more than one place", "name an input in only one of `--set`, `--vary` and `--cases`, and there once"));

    public static RefusalException TooManyPoints(double count) => new(Diagnostic.Error(
        "MDL0653", null, $"the sweep would have {(double.IsFinite(count) ? Runtime.Units.NumberText.Format(count, 2) : "countless")} points, and the most is 1e15",
        "take coarser steps, or `--samples N` in place of `--corners`"));

    public static Diagnostic NoCorners(Runtime.Model.ValueEntry input) => Diagnostic.Warning(
        "MDL1713",
        input.Site.Location,
        $"the distribution of `{input.Name}` is unbounded and has no corners, so it keeps its nominal value",
        "give it a tolerance before its `~`, or use `--samples`");

    public static Diagnostic AboutItsNominal(Runtime.Model.ValueEntry input) => Diagnostic.Warning(
        "MDL1714",
        input.Site.Location,
        $"`{input.Name}` scatters about its nominal value in this sweep, and does not follow the input that it is written in terms of",
        $"to make it follow, write `input deviation = 0 +- ...` in its unit, and `{input.Name.Split('.')[^1]} = {input.Site.Text} + deviation`; "
            + "if it should not, write both inputs in terms of a value that has no tolerance");

    public static Diagnostic ChosenAnew(Runtime.Model.ValueEntry value) => Diagnostic.Warning(
        "MDL1712",
        value.Site.Location,
        $"`{value.Name}` is chosen anew at each point of this tolerance study, though a machine that is built has only one",
        "choose it by its worst case, with `lowest`, `highest` or `chance` in the `where`, or give it the value that is built");

    public static RefusalException NoTolerances() => new(Diagnostic.Error(
        "MDL0654", null, "no input has a tolerance", "give one, as in `input d = 25 mm +- 0.05 mm`"));

    public static RefusalException CannotShow(string name, string cause, string? help) => new(Diagnostic.Error("MDL0655", null, $"cannot show `{name}`: {cause}", help));

    public static RefusalException BadCases(string path, string cause, string? help) => new(Diagnostic.Error("MDL0656", null, $"cannot read the cases in `{path}`: {cause}", help));

    public static Diagnostic NamesFitInput(string path, string column, string input) => Diagnostic.Warning(
        "MDL1300", null, $"the column `{column}` of `{path}` was taken as the cases' names, but its cells are values for the input `{input}`",
        $"head it `{input}` to set that input; as it is, every case has the same `{input}`");

    public static RefusalException NotAQuantity(string name) => new(Diagnostic.Error(
        "MDL0657", null, $"`{name}` is not a quantity, so it has no least or greatest value", "name a quantity, such as a mass or a safety factor"));
}
