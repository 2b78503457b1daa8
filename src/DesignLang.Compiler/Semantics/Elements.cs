using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;
using DesignLang.Runtime.Model;
using DesignLang.Runtime.Units;

namespace DesignLang.Compiler.Semantics;

internal sealed class ElementSymbol(ElementSyntax syntax) : Symbol(syntax.Name, syntax.Remarks)
{
    public ElementSyntax Syntax { get; } = syntax;

    /// <summary>The element that it extends. They share that one's members and functions, in the same slots.</summary>
    public ElementSymbol? Base { get; set; }

    /// <summary>Itself, and then each element that it extends.</summary>
    public IEnumerable<ElementSymbol> Lineage => Base is null ? [this] : Base.Lineage.Prepend(this);

    /// <summary>Its lines as they were written, after those that it takes over.</summary>
    public List<StatementSyntax> Lines { get; } = [];

    /// <summary>In the order of their slots.</summary>
    public List<MemberSymbol> Members { get; } = [];

    public Dictionary<string, MemberSymbol> MembersByName { get; } = [];

    public Dictionary<string, FunctionSymbol> Functions { get; } = [];

    public List<Equation> Equations { get; } = [];

    public List<Guard> Guards { get; } = [];

    /// <summary>The descriptions of its own lines that hold values.</summary>
    public List<FilledText> Captions { get; } = [];

    /// <summary>It has an error, so planning it would only repeat that error in other words.</summary>
    public bool IsBroken { get; set; }

    /// <summary>No script declares it: it holds what a search found.</summary>
    public bool IsResult { get; init; }

    /// <summary>How it describes the members that it takes over, where it gives them an equation.</summary>
    public Dictionary<MemberSymbol, string> Descriptions { get; } = [];

    /// <summary>The members whose constant value can rule out a branch, and with that the need for other members.</summary>
    public HashSet<MemberSymbol> Deciding { get; } = [];

    /// <param name="member">It may reach into a nested instance.</param>
    public bool IsDecidedBy(MemberSymbol member) =>
        member.Nested is var (holder, inner) ? holder.Part!.Origin.Configuration.Element.IsDecidedBy(inner) : Deciding.Contains(member);

    public string? DescriptionOf(MemberSymbol member) =>
        Descriptions.GetValueOrDefault(member) ?? Base?.DescriptionOf(member) ?? member.Remarks.Description;
}

internal sealed class MemberSymbol(Identifier name, Remarks remarks, ElementSymbol owner, int slot) : Symbol(name, remarks)
{
    private Dictionary<MemberSymbol, MemberSymbol>? reached;

    public ElementSymbol Owner { get; } = owner;

    public int Slot { get; } = slot;

    public MdlType Type { get; set; } = MdlType.Error;

    public Unit? ShownIn { get; set; }

    public MemberBounds? Bounds { get; set; }

    /// <summary>Set when the member is a nested instance, whose equations join those of its owner.</summary>
    public Instantiation? Part { get; set; }

    /// <summary>Set when it stands for a member of a nested instance, as in <c>{ core.d = 5 mm }</c>. It has no slot.</summary>
    public NestedMember? Nested { get; private init; }

    /// <summary>The one symbol that stands for a member of this nested instance among the givens of its owner.</summary>
    public MemberSymbol Reach(MemberSymbol inner)
    {
        if (!(reached ??= []).TryGetValue(inner, out var member))
        {
            var name = new Identifier($"{Name}.{inner.Name}", inner.Span);
            member = reached[inner] = new MemberSymbol(name, inner.Remarks, Owner, -1)
            {
                Type = inner.Type,
                ShownIn = inner.ShownIn,
                Nested = new NestedMember(this, inner),
            };
        }

        return member;
    }
}

/// <param name="Inner">A member of the holder's element, which may itself lead further in.</param>
internal sealed record NestedMember(MemberSymbol Holder, MemberSymbol Inner);

internal sealed record MemberBounds(Expr? Lower, bool IncludesLower, Expr? Upper, bool IncludesUpper, SourceSpan Span);

/// <param name="DefaultFor">The member whose naming drops this equation, if it is a default.</param>
internal sealed record Equation(Expr Left, Expr Right, MemberSymbol? DefaultFor, Remarks Remarks, SourceSpan Span)
{
    /// <summary>The condition under which it holds; null when it always does.</summary>
    public Expr? When { get; init; }
}

internal sealed record Guard(ConditionKind Kind, Expr Condition, Remarks Remarks)
{
    /// <summary>The condition under which it applies; null when it always does.</summary>
    public Expr? When { get; init; }

    /// <summary>The members after the <c>for</c> of a <c>prefer</c>. If there are any, it speaks only to a script that uses one.</summary>
    public IReadOnlyList<MemberSymbol> About { get; init; } = [];
}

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

    /// <summary>That of a nested instance: what its own braces name, and what this configuration names inside it.</summary>
    public Configuration OfPart(MemberSymbol holder)
    {
        var own = holder.Part!.Origin.Configuration;
        var (inGiven, inReleased) = (Inside(Given), Inside(Released));
        return inGiven.Count + inReleased.Count == 0 ? own : new Configuration(
            own.Element,
            own.Given.Union(inGiven).ToHashSet(),
            own.Released.Except(inGiven).Union(inReleased.Except(own.Given)).ToHashSet(),
            own.Constants);

        List<MemberSymbol> Inside(IEnumerable<MemberSymbol> members) =>
            [.. members.Where(member => member.Nested?.Holder == holder).Select(member => member.Nested!.Inner)];
    }

    public MemberRole RoleOf(MemberSymbol member) => Given.Contains(member) ? MemberRole.Given : Released.Contains(member) ? MemberRole.Released : MemberRole.Computed;
}

/// <summary>The <c>{ }</c> that an instance leads back to.</summary>
/// <param name="TypedIn">The units in which givens were typed, and so are shown.</param>
internal sealed record Origin(Configuration Configuration, IReadOnlyDictionary<MemberSymbol, Unit> TypedIn);
