using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Identities.Catalogue;

/// <summary>The paper's way of writing indices, vectors and the built-ins of the ASEP, for the formulas of one claim.</summary>
internal sealed class PaperNotation : Notation
{
    private readonly IReadOnlyList<Definition> definitions;
    private readonly IReadOnlyList<Problem> problems;

    private PaperNotation(IReadOnlyList<Definition> definitions, IReadOnlyList<Problem> problems) : base(OwnNames(definitions, problems)) =>
        (this.definitions, this.problems) = (definitions, problems);

    /// <summary>For formulas in which every name of a built-in means it.</summary>
    public static Typesetter Unshadowed { get; } = new(new PaperNotation([], []));

    public static Typesetter For(Claim claim) => new(new PaperNotation(claim.Definitions, [.. claim.Holds.SelectMany(assertion => assertion.Problems)]));

    public static Typesetter For(PaperObject defined) =>
        new(new PaperNotation([.. defined.Lines.Where(line => !Problem.Library.Signatures.ContainsKey(line.Name))], []));

    public override bool ReachesRight(Formula formula) => (formula is Call("band" or "band2", _) call && !IsOwn(call.Name)) || base.ReachesRight(formula);

    protected override Box Variable(string name) => name switch
    {
        "hb" or "az" or "bz" => NameLayout.Of(name.Insert(1, "_")),
        "Lax" or "Laxtilde" => NameLayout.Of(name.Remove(1, 2)),
        "sqrtag" or "sqrtbd" when IsDefined(name) => new(BoxKind.Root, "", [Box.Row(name[4..].Select(Rate))]),
        ['s', 'q', 'r', 't', var letter] when IsDefined(name) && char.IsAsciiLetter(letter) => new(BoxKind.Root, "", [Box.Letter($"{letter}")]),
        [_, .., 'o', 'f'] when IsDefined(name) && NameLayout.Of(name[..^2]) is { Kind: not BoxKind.Word } stem => stem,
        _ => Vector(name, inner => inner) ?? base.Variable(name),
    };

    protected override Box? Constant(string name) => name == "vacuum" ? Box.Row(Ket(Box.Digits("0")), Bra(Box.Digits("0"))) : base.Constant(name);

    protected override Box? Builtin(Call call, Typesetter set) => call switch
    {
        ("R" or "Rx" or "Ry", [var x, var y, var x2, var y2]) => Box.Row(Name(call.Name), Box.Join([set.Arguments([x, y]), set.Arguments([x2, y2])], ";").Within()),
        ("gauge", [var ladder, var xy]) => Box.Row(Box.Word("gauge").Sub(set.Of(ladder)), set.Compact.Of(xy).Within()),
        ("bond", [var mu]) => Box.Row(Box.Letter("M").Sup(Box.Word("bond")), set.Compact.Of(mu).Within()),
        ("mleft" or "mright", [var mu]) => Box.Row(Box.Letter("m").Sup((call.Name == "mleft" ? Box.Digits("0") : Box.Letter("L")).Within()), set.Compact.Of(mu).Within()),
        ("band" or "band2", [var n, var shift, var c]) => Band(n, shift, c, call.Name == "band2", set),
        _ => base.Builtin(call, set),
    };

    /// <summary>Leading parameters with the name of an index become subscripts, as in V_n(x), P_l and M_μ. The k of t stands above, as [k].</summary>
    protected override Box Application(Call call, Typesetter set)
    {
        if (Vector(call.Name, inner => Box.Row(inner, set.Arguments(call.Children).Within())) is { } vector)
        {
            return vector;
        }

        if (call is ([>= 'A' and <= 'Z', 't', 'o'], [var power]) && IsDefined(call.Name))
        {
            return Box.Letter(call.Name[..1]).Sup(set.Compact.Of(power));
        }

        var (head, parameters) = (Variable(call.Name), ParametersOf(call));
        var count = (head.Kind == BoxKind.Scripts ? head.Parts[0] : head).Kind == BoxKind.Word ? 0
            : parameters is ["mu", ..] && call.Name.StartsWith('M') ? 1
            : Math.Min(call.Children.Count, parameters.TakeWhile(name => name is "i" or "j" or "k" or "l" or "m" or "n").Count());
        var indices = call.Children.Take(count).ToList();
        if (count > 0 && parameters[0] == "k" && call.Name is "t" or "tt" or "tper" or "that" or "Xcut" or "Xbarcut")
        {
            head = (call.Name == "tper" ? Box.Letter("t").Sub(Box.Word("per")) : Variable(call.Name.Replace("cut", "", StringComparison.Ordinal))).Sup(set.Compact.Of(indices[0]).Within("[]"));
            indices.RemoveAt(0);
        }

        return Box.Row(indices.Count == 0 ? head : head.Sub(set.Arguments(indices)), count == call.Children.Count ? Box.Empty : set.Arguments(call.Children.Skip(count)).Within());
    }

    /// <summary>ketV is ‖V⟫, and braWt is ⟪W̃‖.</summary>
    private static Box? Vector(string name, Func<Box, Box> complete) => name switch
    {
        ['k', 'e', 't', >= 'A' and <= 'Z', ..] => Ket(complete(NameLayout.Of(name[3..]))),
        ['b', 'r', 'a', >= 'A' and <= 'Z', ..] => Bra(complete(NameLayout.Of(name[3..]))),
        _ => null,
    };

    /// <summary>Σₙ c ‖n + shift⟫⟪n‖, as in (4) to (6).</summary>
    private static Box Band(Formula n, Formula shift, Formula c, bool isSecond, Typesetter set)
    {
        var (target, first) = shift switch
        {
            Number { Value.IsZero: true } => (n, shift),
            Negation { Operand: Number down } => (n - down, down),
            _ => (n + shift, Formula.Of(0)),
        };
        Box OnLadder(Box state) => isSecond ? state.Sub(Box.Digits("2")) : state;
        return Box.Row(
            Box.Limits("∑", Box.Row(set.Of(n), Box.Infix("="), set.Of(first)), Box.Sign("∞")),
            set.Operand(c),
            Box.Space,
            OnLadder(Ket(set.Compact.Of(target))),
            OnLadder(Bra(set.Of(n))));
    }

    /// <summary>A name is the claim's own if it is defined there, or is still a variable or a free function once resolved.</summary>
    private static HashSet<string> OwnNames(IReadOnlyList<Definition> definitions, IReadOnlyList<Problem> problems) =>
    [
        .. definitions.Select(definition => definition.Name),
        .. problems.SelectMany(problem => problem.Comparison.Nodes().OfType<FreeCall>().Select(call => call.Name).Concat(problem.Comparison.FreeNames())),
    ];

    private static Box Rate(char initial) => Box.Letter(initial switch { 'a' => "α", 'b' => "β", 'g' => "γ", _ => "δ" });

    private bool IsDefined(string name) => definitions.Any(definition => definition.Name == name);

    /// <summary>A free function names no parameters. It is a sequence if no argument of it holds a continuous variable.</summary>
    private IReadOnlyList<string> ParametersOf(Call call) =>
        definitions.FirstOrDefault(definition => definition.Name == call.Name)?.Parameters
        ?? (!IsOwn(call.Name) ? Problem.Library.Signatures.GetValueOrDefault(call.Name)?.Parameters ?? []
            : problems.Any(problem => problem.Comparison.Nodes().Any(node => node is FreeCall free && free.Name == call.Name && !IsInteger(free, problem))) ? []
            : [.. call.Children.Select(_ => "n")]);

    private static bool IsInteger(FreeCall call, Problem problem) =>
        !call.FreeNames().Intersect(problem.Comparison.FreeNames()).Except(problem.Region.Integers.Select(range => range.Name)).Any();
}
