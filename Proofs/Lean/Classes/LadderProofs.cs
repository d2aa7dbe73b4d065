using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>
/// Operators on ladders. Lean works out the elements between any two states from the definitions, whichever way our proof went.
/// Where they are sums that need a certificate, it compares them with the element that our proof has shown to be 0.
/// </summary>
internal sealed class LadderProofs : IProofClass
{
    /// <summary>The lines that a script needs for infinite products, and then the script.</summary>
    public static string Series(Formula difference, ProofContext context, string tactic)
    {
        var bases = InfiniteProductsOfShifts(difference, context).Select(call => context.Terms.WriteNumber(call.Children[2]).At(Binding.Atom)).Distinct().ToList();
        context.Import("Ladders.Cases", "Ladders.Elements");
        if (bases is not [])
        {
            context.AssumeGeneric();
            context.Import("Sums.Tactic");
        }

        // An infinite product that is not 0 at the lowest level is so at all the others.
        var lowest = context.Theorem.Divisors.Where(divisor => divisor is { HasInfiniteProduct: true, Indices: [(_, var low, Call("inf", _))] } && low is Number)
            .Select(divisor => $"have := ‹{divisor.Write(context.Theorem.Terms)}› {context.Terms.WriteInteger(divisor.Indices[0].Low)} (by omega)");
        return string.Join('\n', [.. bases.Select(q => $"have : NoRootOfUnity {q} := fun _ _ => by products"), .. lowest, tactic]);
    }

    public string? Script(Derivation proof, ProofContext context)
    {
        var difference = context.Difference(proof);
        if (context.Terms.RingOf(difference) != Carrier.Ladders)
        {
            return null;
        }

        var numbers = $"all_goals integer_cases\nall_goals {FractionProofs.Numbers(difference, context)}";
        var hasSums = difference.Nodes().Any(node => node is Binder { Name: "sum" });
        if (hasSums && !HasSeries(difference, context) && TermWriter.ShapeOf(difference) is null && ByElements(proof) is { } step)
        {
            return Series(difference, context, ByElement(step, context, numbers));
        }

        // Without our certificate or our lemmas, a failure says nothing against our proof.
        var hasMatrix = difference.Nodes().Any(node => node is ListOf);
        var script = $"{(hasMatrix ? "entries\n" : "")}all_goals elements\n{numbers}";
        if (hasSums && InfiniteProductsOfShifts(difference, context).Skip(2).Any() && !hasMatrix)
        {
            script = $"first\n|{LeanText.Indented(script)[1..]}\n|{LeanText.Indented($"reverse_products\n{script}")[1..]}";
        }

        var isOnItsOwn = proof.Cited().Any() || hasSums || HasSeries(difference, context);
        return Series(difference, context, isOnItsOwn ? $"by_elements_alone\n{LeanText.Indented(script)}" : script);
    }

    /// <summary>The step by elements, if those above it only rewrite the equation.</summary>
    private static Derivation? ByElements(Derivation proof) => proof switch
    {
        { Step: Step.Elements } => proof,
        { Step: Step.Unfolding or Step.Entries or Step.LeftFactors(0, 0), Premises: [var only] } => ByElements(only),
        _ => null,
    };

    private static IEnumerable<Call> InfiniteProductsOfShifts(Formula difference, ProofContext context) =>
        difference.Nodes().OfType<Call>().Where(call => call is ("qp", [var a, Call("inf", _), _]) && context.Terms.AsShift(a) is not (null or (_, 0, 0)));

    private static bool HasSeries(Formula difference, ProofContext context) => InfiniteProductsOfShifts(difference, context).Any();

    /// <summary>The premise is about the element between two states. On one ladder, it applies where the second keeps its level.</summary>
    private static string ByElement(Derivation proof, ProofContext context, string numbers)
    {
        var element = proof.Premises[0].Statement;
        string[] levels = proof.Statement.Ladders.Count == 1 ? ["row₁", "column₁"] : ["row₁", "row₂", "column₁", "column₂"];
        var integers = element.Integers.SkipLast(levels.Length).Select(name => context.Terms.Integer(new Symbol(name)).At(Binding.Atom));
        var ranges = element.Conditions.Select(context.Terms.WithIntegers(element.Integers).IntegerCondition).OfType<string>().Distinct();
        var instance = string.Join(' ', ["between", .. integers, .. levels, .. ranges.Select(_ => "(by omega)")]);
        var compared = $"refine Sums.Tactic.eq_of_difference ({instance}) ?_\nclear between\n{numbers}";
        return string.Join('\n',
            context.Have("between", proof.Premises[0]),
            "elements_between row₁ row₂ column₁ column₂",
            levels.Length == 4 ? compared : $"by_cases sameLevel : row₂ = column₂\n{LeanText.Bullet(compared)}\n{LeanText.Bullet($"clear between\n{numbers}")}");
    }
}
