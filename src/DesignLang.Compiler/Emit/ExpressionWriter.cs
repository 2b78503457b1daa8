using DesignLang.Compiler.Planning;
using DesignLang.Compiler.Semantics;
using DesignLang.Compiler.Syntax;
using DesignLang.Compiler.Text;

namespace DesignLang.Compiler.Emit;

/// <summary>Writes a typed expression as C#.</summary>
/// <param name="names">The names of the class or function that the expression stands in.</param>
internal sealed partial class ExpressionWriter(ProgramWriter program, NameScope names)
{
    /// <summary>The result can stand as an argument or on the right of <c>=</c>.</summary>
    public string Write(Expr expr) => Traced(expr, Translate(expr));

    private string Traced(Expr expr, string code) => program.Trace is { } trace ? trace.Wrap(expr, code) : code;

    private string Translate(Expr expr) => expr switch
    {
        NumberLiteral { Name: "pi" } => "double.Pi",
        NumberLiteral e => program.Number(e),
        BoolLiteral e => e.Value ? "true" : "false",
        TextLiteral e => program.Text(e.Value),
        ValueRef { Symbol.IsInLibrary: true } e => Write(e.Symbol.Value!),
        ValueRef e => Read($"Values[{program.SlotOf(e.Symbol, names)}]", e.Type),
        LocalRef e => Local(e.Symbol),
        SelfRef => NameScope.Self,
        FrameRef e => Frame(e.Frame),
        VariableRef e => Read(Slot(e.Variable), e.Type),
        MemberAccess { Target: SelfRef } e => Read($"{NameScope.Self}[{program.SlotOf(e.Member, names)}]", e.Type),
        MemberAccess e => Read($"Member({Write(e.Target)}, {program.SlotOf(e.Member, names)}, {At(e)})", e.Type),
        TableRef e => $"RowsOf({Table(e.Symbol)})",
        CellAccess { Column: < 0 } e => $"KeyOf({Write(e.Row)})",
        CellAccess e => $"{(e.Type == MdlType.Text ? "TextCell" : "Cell")}({Write(e.Row)}, {Column(e)}, {At(e)})",
        KeyLookup e => $"Find({Table(((RowType)e.Type).Table)}, {(e.Rows is TableRef ? "" : Write(e.Rows) + ", ")}{Write(e.Key)}, {At(e)})",
        ItemAccess e => $"Item({Write(e.List)}, {Write(e.Index)}, {At(e)})",
        Adaptation e => Adapt(e),
        Conversion e => Write(e.Operand),
        Negation e => $"-{Tight(e.Operand)}",
        Sum { Terms: [{ IsInverse: false } a, var b] } => $"{(b.IsInverse ? "Subtract" : "Add")}({Write(a.Value)}, {Write(b.Value)})",
        Sum e => $"Add({Join(e.Terms.Select(term => term.IsInverse ? $"-{Tight(term.Value)}" : Write(term.Value)))})",
        Product e => Multiply(e),
        Power e => Constants.OfScript.Fold(e.Exponent) is (2.0 or 3.0 or 4.0) and double whole
            ? $"Power({Write(e.Base)}, {(int)whole})"
            : $"Power({Write(e.Base)}, {Write(e.Exponent)}, {At(e)})",
        Comparison e => Compare(e, Write),
        Logical e => string.Join(e.IsAnd ? " && " : " || ", e.Operands.Select(Tight)),
        Not e => $"!{Tight(e.Operand)}",
        Conditional e => $"{Tight(e.Condition)} ? {Write(e.Then)} : {Write(e.Else)}",
        Match e => $"{Tight(e.Subject)} switch {{ {Join(e.Arms.Select((arm, i) => $"{(i == e.Arms.Count - 1 ? "_" : CSharp.Text(arm.Option!))} => {Write(arm.Value)}"))} }}",
        BuiltinCall e => Call(e),
        FunctionCall e => program.Call(e.Function, (e.Receiver is null ? e.Arguments : e.Arguments.Prepend(e.Receiver)).Select(Write)),
        GivenTest e => $"{(e.IsSought ? "Sought" : "Given")}({Write(e.Instance)}, (int){program.SlotOf(e.Member, names)})",
        HasTest e => Has(e.Operand),
        ListLiteral { Type: ListType list } e => CSharp.IsNumber(list.Item) ? $"Numbers({Join(e.Items.Select(Write))})" : $"new {CSharp.Type(list)} {{ {Join(e.Items.Select(Write))} }}",
        RangeList e => $"Range({Write(e.From)}, {Write(e.To)}, {(e.Step is null ? "" : Write(e.Step) + ", ")}{At(e)})",
        Comprehension { Clauses: [{ Variable.Name: "", Source: TableRef table }], Item: CellAccess { Type: QuantityType, Row: LocalRef } cell } =>
            $"global::{typeof(Runtime.Operations.Rows).FullName}.WholeColumn({Table(table.Symbol)}, {Column(cell)}, {At(cell)})",
        Comprehension { Clauses: [{ Variable.Name: "" } rows], Item: CellAccess { Type: QuantityType, Row: LocalRef } cell } =>
            $"global::{typeof(Runtime.Operations.LongLists).FullName}.ColumnOf({Write(rows.Source)}, {Column(cell)}, {At(cell)})",
        Comprehension e => Loop(e, 0),
        FirstSearch e => $"{(program.Trace is null ? "" : TraceWriter.Class + ".")}First<{CSharp.Type(e.Type)}>({Write(e.Clause.Source)}, {Sieve(e.Clause)}, {Lambda(e.Clause.Variable, e.Cost)}, {At(e.Clause.Filter ?? e)})",
        RootSearch e => Solve(e),
        JointSearch e => new SearchWriter(program, names, this).Write(e),
        Integral e =>
            $"Integrate({program.Index(program.Info.Along(e.Variable, e.To, e.Body, e))}, {Write(e.From)}, {Write(e.To)}, {Lambda(e.Variable, e.Body)})",
        Derivative e => $"Differentiate({program.Index(program.Info.Along(e.Variable, e.Point, e.Body, e))}, {Write(e.Point)}, {Lambda(e.Variable, e.Body)})",
        FilledText e => Fill(e),
        StudyCall e => Study(e),
        Instantiation e => Instantiate(e),
        _ => throw new InvalidOperationException($"No C# for {expr.GetType().Name}."),
    };

    public string Write(DistributionCall call) =>
        $"{char.ToUpperInvariant(call.Name[0])}{call.Name[1..]}({Join(call.Arguments.Select(Write))}, {program.Site(call.Span)})";

    public string Local(LocalSymbol local) => names.NameOf(local, local.Name);

    public string Frame(PlanFrame frame) => frame.Member is null ? NameScope.Self : names.NameOf(frame, frame.Member.Name + "Part");

    /// <summary>The variable's slot in its frame, to read or to assign.</summary>
    public string Slot(Variable variable) => $"{Frame(variable.Frame)}[{program.SlotOf(variable.Member, names)}]";

    public string Lambda(LocalSymbol parameter, Expr? body) => body is null ? "null" : $"({CSharp.Type(parameter.Type)} {Local(parameter)}) => {Write(body)}";

    /// <param name="write">Writes an operand.</param>
    public string Compare(Comparison comparison, Func<Expr, string> write)
    {
        List<string> tests = [];
        var left = write(comparison.Operands[0]);
        for (var i = 0; i < comparison.Operators.Count; i++)
        {
            var (op, operand) = (comparison.Operators[i], comparison.Operands[i + 1]);
            var held = i + 1 < comparison.Operators.Count ? names.Fresh("middle") : "";
            var right = held == "" ? write(operand) : $"Hold({write(operand)}, out var {held})";
            tests.Add(CSharp.IsNumber(operand.Type) ? $"{op}({left}, {right})"
                : $"{(op == Operator.Equal ? "" : "!")}{(operand.Type is RowType ? "Same" : "Equals")}({left}, {right})");
            left = held;
        }

        return string.Join(" && ", tests);
    }

    private static string Join(IEnumerable<string> items) => string.Join(", ", items);

    private static string Read(string slot, MdlType type) => CSharp.IsNumber(type) ? slot : type == MdlType.Bool ? $"({slot} is true)" : $"({CSharp.Type(type)}){slot}";

    private static bool IsLoose(Expr expr) => expr switch
    {
        Conversion e => IsLoose(e.Operand),
        Adaptation e => IsLoose(e.Operand),
        ValueRef { Symbol.IsInLibrary: true } e => IsLoose(e.Symbol.Value!),
        _ => expr is Product or Negation or Logical or Conditional or Match or Comparison { Operators.Count: > 1 },
    };

    /// <summary>The result can stand as an operand of any operator.</summary>
    private string Tight(Expr expr) => IsLoose(expr) ? $"({Write(expr)})" : Write(expr);

    private string At(Expr expr) => program.Site(expr.Span);

    private string Table(TableSymbol table) => program.Index(program.Info.Table(table)) + program.Remark(table.Name);

    private string Column(CellAccess cell) => $"{cell.Column}{program.Remark(((RowType)cell.Row.Type).Table.Table!.Columns[cell.Column].Name)}";

    private string Has(Expr operand) => operand switch
    {
        CellAccess cell => $"Has({Write(cell.Row)}, {Column(cell)})",
        MemberAccess access => $"Has({Write(access.Target)}, (int){program.SlotOf(access.Member, names)})",
        VariableRef read => $"Has({Frame(read.Variable.Frame)}, (int){program.SlotOf(read.Variable.Member, names)})",
        _ => "true",
    };

    private string Adapt(Adaptation e) => e switch
    {
        { Operand.Type: RowType, Type: RowType row } => $"AsRowOf({Table(row.Table)}, {Write(e.Operand)})",
        { Operand.Type: ListType, Type: ListType list } => $"NoItems<{CSharp.Type(list.Item)}>({Write(e.Operand)})",
        _ => CSharp.IsNumber(e.Type) ? Write(e.Operand) : $"Failed<{CSharp.Type(e.Type)}>({Write(e.Operand)})",
    };

    private string Multiply(Product product) => string.Concat(product.Factors.Select((factor, i) =>
        !factor.IsInverse ? (i == 0 ? "" : " * ") + Tight(factor.Value)
        : (i == 0 ? "1.0 / " : " / ") + (factor.Value is NumberLiteral { Value: not 0 } ? Write(factor.Value) : $"Divisor({Write(factor.Value)}, {At(factor.Value)})")));

    private string Call(BuiltinCall call)
    {
        var (builtin, arguments) = (call.Builtin, Join(call.Arguments.Select(Write)));
        if (builtin.MostArguments == int.MaxValue && call.Arguments.Count > 2)
        {
            arguments = CSharp.IsNumber(call.Type) ? $"Numbers({arguments})" : $"new {CSharp.Type(call.Type)}[] {{ {arguments} }}";
        }

        var blame = builtin.Blame switch
        {
            Blame.Site => $", {At(call)}",
            Blame.LookedUpValue => $", {Unknown("x", call.Arguments[^1], call.Arguments[0], call.Arguments[1], call.Span)}",
            _ => "",
        };
        var method = builtin.Method.Replace("<T>", $"<{CSharp.Type(call.Type)}>", StringComparison.Ordinal);
        return $"{method}({arguments}{blame})";
    }

    private string Unknown(string name, Expr sample, Expr left, Expr right, SourceSpan span) =>
        program.Index(program.Info.Unknown(name, InfoBuilder.QuantityOf(sample.Type, Display.ThroughNames(sample)), left, right, span));

    private string Solve(RootSearch e) =>
        $"Solve({Unknown(e.Variable.Name, e.To, e.Left, e.Right, e.Span)}, {Write(e.From)}, {Write(e.To)}, {Local(e.Variable)} => new Sides({Write(e.Left)}, {Write(e.Right)}))";

    // The type arguments are written out, because inferring them through nested lambdas is slow.
    private string Loop(Comprehension e, int index)
    {
        var (variable, source, filter) = e.Clauses[index];
        var isLast = index == e.Clauses.Count - 1;
        var item = isLast ? Lambda(variable, e.Item) : $"({CSharp.Type(variable.Type)} {Local(variable)}) => {Loop(e, index + 1)}";
        item = isLast && program.Trace is { } trace ? trace.Items(e, item) : item;
        return $"{(isLast ? "Each" : "EachOfEach")}<{CSharp.Type(variable.Type)}, {CSharp.Type(e.Item.Type)}>({Write(source)}, {Lambda(variable, filter)}, {item}, {At(e)})";
    }

    private string Study(StudyCall e)
    {
        var (number, redo) = program.StudyOf(e);
        var locals = e.Locals.Count == 0 ? "" : $", [{Join(e.Locals.Select(Write))}]";
        return $"{e.Kind}({number}, {At(e)}, {redo}, () => {Write(e.Operand)}{locals})";
    }

    private string Instantiate(Instantiation e)
    {
        var plan = program.Plans[e.Origin.Configuration];
        var givens = Join(e.Arguments.Select(argument => $"[{program.SlotOf(argument.Member, names)}] = {Write(argument.Value)}"));
        var frame = program.Index(program.Info.Frame(plan, plan.Flat.Root, e.Origin.TypedIn));
        var solve = program.Trace is { } trace ? $"{TraceWriter.Class}.Solved({trace.Number(e)}, {program.MethodOf(plan)}, " : $"{program.MethodOf(plan)}(";
        return $"{solve}new Instance({frame}, {At(e)}{(e.Basis is null ? "" : ", " + Write(e.Basis))}) {{ {givens} }})";
    }
}
