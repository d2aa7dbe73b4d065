using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Printing.Prose;

namespace AsepProofs.Proofs.Printing;

/// <summary>The steps for sums. Each equation has 0 on its right, and is shown as the checker has simplified it.</summary>
internal sealed partial class ProofWriter
{
    private string Unknown => shorthand.Named("f");

    private string Antidifference => shorthand.Named("G");

    private static Derivation Simplified(Derivation proof) => proof.Step is Step.Simplification ? Simplified(proof.Premises[0]) : proof;

    /// <summary>The equation to display for a premise; none if nothing is left of it.</summary>
    private static Comparison[] Shown(Derivation proof) =>
        Simplified(proof).Statement.Equation is var equation && equation.Map(Neatening.Of) != Equal(Zero, Zero) ? [equation] : [];

    private static int SumsIn(Formula side) => side is Binary(Operation.Add, var a, var b) ? SumsIn(a) + SumsIn(b) : side is Binder ? 1 : 0;

    private List<Passage> SumSteps(Derivation proof)
    {
        var (premises, next) = (proof.Premises, proof.Premises.ElementAtOrDefault(0)!);
        return proof.Step switch
        {
            Step.Reading reading => Reading(reading, proof),
            Step.Simplification => Steps(next),
            Step.Cancellation when Shown(proof) is [] => [Say($"Every term is 0.")],
            Step.Cancellation => [Say($"The terms cancel: those whose ratios are rational functions add up to 0.")],
            Step.Residues(var n, var modulus) => [.. premises.Select((one, r) => Case($"With {Formula.Of(modulus) * new Symbol(n) + Formula.Of(r)} for {new Symbol(n)}:", one))],
            Step.Reindexing(_, var index, false) => Leaving($"In one sum, write {Write([index])}:", next),
            Step.Reindexing(_, var index, true) => Leaving($"Replace one sum by its mean with the same sum that has {Write([index])}:", next),
            Step.Telescoping telescoping => Telescoping(telescoping, proof),
            Step.Recurrence recurrence => Recurrence(recurrence, proof),
            Step.Lemma(_, var t) =>
            [
                Case($"This identity has one more parameter {new Symbol(t)}, and is continuous at {Equal(new Symbol(t), One)}:", next),
                .. Leaving($"Subtract it at that value:", premises[1]),
            ],
            Step.ShiftedLemma(_, var shifts) =>
            [
                Case($"Let {At(Unknown, new Symbol(shifts.Variable))} be the left side of this identity:", next),
                .. Leaving($"Add {Applied(shifts, proof.Statement)}, which is 0:", premises[1]),
            ],
            Step.Interpolation(var z, var start) when NewIntegers(proof, next) is var m => Leaving(
                $"The left side is analytic at {Equal(new Symbol(z), Zero)}, so its zeros cannot gather there. It is enough to take {start} times {Q} to each power {m} for {new Symbol(z)}:",
                next),
            Step.Splitting(_, var form) => Leaving($"Cut one sum into the part where {NotNegative(form)} and the rest:", next),
            Step.Dissection(_, var index, var modulus) => Leaving($"Cut one sum by the residue of {new Symbol(index)} modulo {modulus}:", next),
            Step.ChangeOfIndices(_, var values) => Leaving($"In one sum, write {Write(values)}. That permutes its terms, and it converges absolutely:", next),
            Step.Termwise => Leaving($"All the sums converge absolutely. So it is enough to compare the parts in which the first index is {NewIntegers(proof, next)}:", next),
            Step.Exchange => [Case($"Some of the addends have another form:", next), .. Leaving($"Put that in:", premises[1])],
            Step.Division(var factor) => Leaving($"Take out the factor {factor}:", next),
            Step.KnownSum(var instance, var factor) => [Cite(instance), .. Leaving($"Subtract {factor} times the difference of its sides:", next)],
            _ => throw new ArgumentException($"the rule '{proof.Step.Rule}' has no words", nameof(proof)),
        };
    }

    private static List<Symbol> NewIntegers(Derivation proof, Derivation premise) => [.. Symbols(premise.Statement.Integers.Except(proof.Statement.Integers))];

    private Passage Case(FormattableString heading, Derivation proof) => Say(heading, Shown(proof)) with { Inner = Steps(proof) };

    private List<Passage> Reading(Step.Reading step, Derivation proof)
    {
        var (first, steps) = (step.Parts.ElementAtOrDefault(0), new List<Passage>());
        if (first is { Roots: [_, ..] roots })
        {
            steps.Add(Say($"To remove the square roots, write {Write(roots.Select(a => new Assignment(a, new Symbol(a).Pow(Formula.Of(2)))))}."));
        }

        if (first is { StandIns: [_, ..] standIns })
        {
            steps.Add(Say($"Take {standIns} for new parameters. What holds for all their values holds for these."));
        }

        if (proof.Premises is [var only] && first is { Integers: [], Signs: [] })
        {
            return [.. steps, .. Leaving($"Bring everything to the left, as sums of products:", only)];
        }

        var cases = step.Parts.Zip(proof.Premises, (part, premise) => Case($"{Heading(part, premise.Statement.Conditions)}:", premise));
        return [.. steps, Say($"Bring everything to the left, as sums of products. Their form depends on the case.") with { Inner = [.. cases] }];
    }

    private static FormattableString Heading(ReadingCase part, IReadOnlyList<Comparison> region) => part.Integers.Count == 0
        ? (FormattableString)$"For {(object[])[.. part.Signs, .. region]}"
        : $"With {Write(part.Integers)}{(part.Signs.Count + region.Count == 0 ? "" : ", for ")}{(object[])[.. part.Signs, .. region]}";

    private List<Passage> Telescoping(Step.Telescoping step, Derivation proof)
    {
        var (k, rest) = (new Symbol(step.Index), proof.Premises[1]);
        var range = (FormattableString)$"For {k} from {step.Low} to {step.High}";
        var isOfAll = step.Positions.Count == SumsIn(proof.Statement.Equation.Left);
        var (g, next) = (At(Antidifference, k), At(Antidifference, k + One));

        // The last two addends of the first premise are the values of T.
        var summands = proof.Premises[0].Statement.Equation.Left.Children[0].Children[0];
        var differences = (step.T.Equals(Zero), isOfAll) switch
        {
            (true, true) => Say($"{range}, the summands cancel."),
            (true, false) => Say($"{range}, some of the summands cancel:", Equal(summands, Zero)),
            (false, true) => Say($"{range}, the summands add up to {next - g}, as dividing by {g} shows:", Equal(g, step.T)),
            _ => Say($"{range}, some of the summands telescope, as dividing by {g} shows:", Equal(summands, next - g), Equal(g, step.T)),
        };
        return [differences, .. Shown(rest) is [] ? [Say($"Nothing is left.")] : Leaving($"With the terms at the ends, this is left:", rest)];
    }

    private Formula Applied(ShiftOperator shifts, Judgement statement)
    {
        var x = new Symbol(shifts.Variable);
        Formula Shifted(int j) => statement.Integers.Contains(x.Name) ? x + Formula.Of(j * shifts.Stride) : Q.Pow(Formula.Of(j * shifts.Stride)) * x;
        return shifts.Coefficients.Select((c, j) => c * At(Unknown, Shifted(j))).Aggregate((a, b) => a + b);
    }

    private List<Passage> Recurrence(Step.Recurrence step, Derivation proof)
    {
        var (x, values) = (new Symbol(step.Operator.Variable), proof.Premises.Skip(1).ToList());
        var equation = Say($"Let {At(Unknown, x)} be the left side. It obeys this equation:", Equal(Applied(step.Operator, proof.Statement), Zero)) with
        {
            Inner = Simplified(proof.Premises[0]).Step is Step.Telescoping or Step.Cancellation
                ? Steps(proof.Premises[0])
                : Leaving($"Written out, it is:", proof.Premises[0]),
        };
        if (proof.Statement.Integers.Contains(x.Name))
        {
            return values.Count == 0 ? [equation, Say($"Its last coefficient is not 0, so the left side is 0.")] :
            [
                equation,
                Say($"So it is 0 by induction, from its first values and those at which the last coefficient is 0."),
                .. values.Select(value => Case($"For {value.Statement.Conditions}:", value)),
            ];
        }

        var analytic = (FormattableString)$"It is analytic at {Equal(x, Zero)}";
        return step.At is { } point
            ? [equation, Case($"{analytic}, and the equation carries a zero to a sequence that tends to 0. So it is enough that it is 0 at {Equal(x, point)}:", values[0])]
            :
            [
                equation,
                Case($"{analytic}, where the equation gives each Taylor coefficient from the earlier ones{(values.Count > 1 ? ", but for a few" : "")}. Its value there is 0:", values[0]),
                .. values.Skip(1).Select(value => Case($"A coefficient that the equation leaves open is 0 too:", value)),
            ];
    }
}
