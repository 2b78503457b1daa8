using DesignLang.Compiler.Semantics;

namespace DesignLang.Compiler.Checking;

/// <summary>The names of the built-in functions, and how many arguments each takes.</summary>
internal static class Builtins
{
    // In the order of the enum; listing them saves reflecting on it at start-up.
    private static readonly string[] Spellings =
    [
        "sqrt", "cbrt", "abs", "sign", "min", "max", "hypot", "exp", "ln", "log10",
        "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh",
        "round", "floor", "ceil", "sum", "product", "count", "interpolate", "fail", "given", "sought", "has",
    ];

    public static IReadOnlyList<string> Names => Spellings;

    public static Builtin? Find(string name) => Array.IndexOf(Spellings, name) is >= 0 and var index ? (Builtin)index : null;

    public static (int Least, int Most) Arity(Builtin builtin) => builtin switch
    {
        Builtin.Min or Builtin.Max => (1, int.MaxValue),
        Builtin.Hypot => (2, int.MaxValue),
        Builtin.Atan2 => (2, 2),
        Builtin.Round or Builtin.Floor or Builtin.Ceil => (1, 2),
        Builtin.Interpolate => (3, 3),
        _ => (1, 1),
    };
}
