using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Semantics;

internal sealed class ElementSymbol(ElementSyntax syntax) : Symbol(syntax.Name, syntax.Remarks)
{
    public ElementSyntax Syntax { get; } = syntax;

    /// <summary>In the order of their slots.</summary>
    public List<MemberSymbol> Members { get; } = [];

    public Dictionary<string, MemberSymbol> MembersByName { get; } = [];

    public Dictionary<string, FunctionSymbol> Functions { get; } = [];

    public List<Equation> Equations { get; } = [];

    public List<Guard> Guards { get; } = [];

    /// <summary>It has an error, so planning it would only repeat that error in other words.</summary>
    public bool IsBroken { get; set; }
}

internal sealed class MemberSymbol(Identifier name, Remarks remarks, ElementSymbol owner, int slot) : Symbol(name, remarks)
{
    public ElementSymbol Owner { get; } = owner;

    public int Slot { get; } = slot;

    public MdlType Type { get; set; } = MdlType.Error;

    public Unit? ShownIn { get; set; }

    public MemberBounds? Bounds { get; set; }

    /// <summary>Set when the member is a nested instance, whose equations join those of its owner.</summary>
    public Instantiation? Part { get; set; }

    /// <summary>A constant value of it can rule out a branch, and with that the need for other members.</summary>
    public bool DecidesBranches { get; set; }
}

internal sealed record MemberBounds(Expr? Lower, bool IncludesLower, Expr? Upper, bool IncludesUpper, SourceSpan Span);

/// <param name="DefaultFor">The member whose naming drops this equation, if it is a default.</param>
internal sealed record Equation(Expr Left, Expr Right, MemberSymbol? DefaultFor, Remarks Remarks, SourceSpan Span);

internal sealed record Guard(ConditionKind Kind, Expr Condition, Remarks Remarks);

/// <summary>An element with a set of members named. Equal ones are the same object, and share one plan.</summary>
/// <param name="constants">The givens that are constants and can rule out a branch.</param>
internal sealed class Configuration(
    ElementSymbol element, IReadOnlySet<MemberSymbol> given, IReadOnlySet<MemberSymbol> released, IReadOnlyDictionary<MemberSymbol, object> constants)
{
    public ElementSymbol Element { get; } = element;

    public IReadOnlySet<MemberSymbol> Given { get; } = given;

    /// <summary>Named as <c>x = ?</c>.</summary>
    public IReadOnlySet<MemberSymbol> Released { get; } = released;

    public IReadOnlyDictionary<MemberSymbol, object> Constants { get; } = constants;

    public bool Names(MemberSymbol member) => Given.Contains(member) || Released.Contains(member);

    public MemberRole RoleOf(MemberSymbol member) => Given.Contains(member) ? MemberRole.Given : Released.Contains(member) ? MemberRole.Released : MemberRole.Computed;
}

/// <summary>The <c>{ }</c> that an instance leads back to.</summary>
/// <param name="TypedIn">The units in which givens were typed, and so are shown.</param>
internal sealed record Origin(Configuration Configuration, IReadOnlyDictionary<MemberSymbol, Unit> TypedIn);
