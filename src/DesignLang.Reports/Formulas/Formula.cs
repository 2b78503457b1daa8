namespace DesignLang.Reports.Formulas;

/// <summary>How tightly a formula holds together, from the loosest.</summary>
internal enum Level
{
    Clause, Or, And, Not, Relation, Range, Sum, Negative, Product,

    /// <summary>A fraction, or a number with its unit: safe as a factor, but not under an exponent.</summary>
    Factor,
    Power, Atom,
}

/// <summary>Mathematics as it is laid out, with its brackets in place. MathML, LaTeX and plain text are written from it.</summary>
internal abstract record Formula(Level Level)
{
    /// <summary>In brackets, unless it holds together at least this tightly.</summary>
    public Formula AtLeast(Level level) => Level < level ? new Fenced("(", this, ")") : this;

    public static Formula Join(Level level, string sign, IEnumerable<Formula> items)
    {
        List<Formula> row = [.. items.SelectMany(item => new[] { new Sign(sign), item }).Skip(1)];
        return row is [var only] ? only : new Sequence(level, row);
    }

    public static Formula Call(Formula name, IEnumerable<Formula> arguments, string open = "(", string close = ")") =>
        new Sequence(Level.Atom, [name, new Fenced(open, Join(Level.Clause, ",", arguments), close)]);

    public static Formula Negative(Formula operand) => new Sequence(Level.Negative, [new Sign("−", IsPrefix: true), operand.AtLeast(Level.Factor)]);

    /// <summary>The forms joined by equals signs, without those that repeat the one before. The last of equal forms is kept.</summary>
    public static Formula Chain(params IEnumerable<Formula?> forms)
    {
        var all = forms.OfType<Formula>().Select(form => (Form: form, Text: PlainText.Of(form))).ToList();
        return Join(Level.Relation, "=", all.Where((each, i) => i + 1 == all.Count || each.Text != all[i + 1].Text).Select(each => each.Form));
    }
}

/// <summary>One name, such as <c>sigma_a</c>.</summary>
internal sealed record Name(string Text) : Formula(Level.Atom);

/// <param name="Digits">As results show them: <c>-1.5e6</c>.</param>
internal sealed record Figure(string Digits, string Unit = "")
    : Formula(Digits.StartsWith('-') ? Level.Negative : Unit.Length > 0 || Digits.Contains('e') ? Level.Factor : Level.Atom);

/// <summary>Upright text.</summary>
internal sealed record Words(string Text) : Formula(Level.Atom);

/// <summary>An operator, a mark of punctuation, or a joining word such as <c>where</c>.</summary>
internal sealed record Sign(string Text, bool IsPrefix = false) : Formula(Level.Atom)
{
    public bool IsWord => char.IsAsciiLetter(Text[0]);
}

internal sealed record Sequence(Level Level, IReadOnlyList<Formula> Items) : Formula(Level);

internal sealed record Fraction(Formula Over, Formula Under) : Formula(Level.Factor);

internal sealed record Raised(Formula Base, Formula Exponent) : Formula(Level.Power);

/// <param name="Index">Null for a square root.</param>
internal sealed record Radical(Formula Radicand, Formula? Index = null) : Formula(Level.Power);

internal sealed record Fenced(string Open, Formula Inner, string Close) : Formula(Level.Atom);

/// <summary>A large ∑ or ∏, with what it runs over beneath it.</summary>
internal sealed record Summation(bool IsProduct, Formula Under) : Formula(Level.Atom);

/// <summary>The value that a line arrives at, which stands out.</summary>
internal sealed record Outcome(Formula Value) : Formula(Value.Level);
