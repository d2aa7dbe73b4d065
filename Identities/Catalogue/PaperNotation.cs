namespace AsepProofs.Identities;

/// <summary>The paper's way of writing the built-ins of the ASEP, for the formulas of one claim.</summary>
internal sealed class PaperNotation(Claim claim) : Notation(OwnNames(claim))
{
    public static Typesetter For(Claim claim) => new(new PaperNotation(claim));

    public override bool ReachesRight(Formula formula) => (formula is Call("band" or "band2", _) call && !IsOwn(call.Name)) || base.ReachesRight(formula);

    protected override Box Variable(string name) => name switch
    {
        "hb" => NameLayout.Of("h_b"),
        "Laxtilde" => NameLayout.Of("Ltilde"),
        "Lax" => NameLayout.Of("L"),
        _ => base.Variable(name),
    };

    protected override Box? Constant(string name) => name == "vacuum" ? Box.Row(Ket(Box.Digits("0")), Bra(Box.Digits("0"))) : base.Constant(name);

    protected override Box? Builtin(Call call, Typesetter set) => call switch
    {
        ("Mper", [var mu]) => Name(call.Name).Sub(set.Compact.Of(mu)),
        ("tper", [var k, ..] all) => Box.Row(Box.Letter("t").Sub(Box.Word("per")).Sup(set.Compact.Of(k).Within("[]")), set.Arguments(all.Skip(1)).Within()),
        ("R" or "Rx" or "Ry", [var x, var y, var x2, var y2]) => Box.Row(Name(call.Name), Box.Join([set.Arguments([x, y]), set.Arguments([x2, y2])], ";").Within()),
        ("band" or "band2", [var n, var shift, var c]) => Band(n, shift, c, call.Name == "band2", set),
        _ => base.Builtin(call, set),
    };

    /// <summary>Σₙ c |n + shift⟩⟩⟨⟨n|, as in (4) to (6).</summary>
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
    private static HashSet<string> OwnNames(Claim claim) =>
    [
        .. claim.Definitions.Select(definition => definition.Name),
        .. claim.Holds.SelectMany(assertion => assertion.Problems).SelectMany(problem => problem.Comparison.Nodes())
            .Select(node => node switch { Symbol symbol => symbol.Name, FreeCall call => call.Name, _ => null }).OfType<string>(),
    ];
}
