using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Printing;

/// <summary>Writes an accepted certificate as indented steps, from which a reader can redo the proof.</summary>
internal sealed class CertificatePrinter(TermPrinter terms, StepBudget budget, Func<Theorem, string> nameOf)
{
    private const int LongestShown = 400;

    /// <summary>The steps of every case of an equation.</summary>
    public static IEnumerable<string> Lines(Sequent goal, IReadOnlyList<ProofCase> cases, IReadOnlyList<ProofTree> trees, Func<Theorem, string> nameOf) => cases.Zip(trees, (one, tree) =>
    {
        var taken = goal.Equation.FreeNames().Concat(one.Scope.Integers.Keys).ToHashSet();
        var index = Enumerable.Range(0, taken.Count + 1).SelectMany(_ => "kjr", (count, letter) => letter + new string('_', count)).First(name => !taken.Contains(name));
        var terms = new TermPrinter(one.Roots.Variables, index);
        var lines = new CertificatePrinter(terms, new(long.MaxValue), nameOf).Lines(one.Goal, tree);
        string[] assumed =
        [
            .. one.Scope.Integers.Where(n => n.Value != LinearForm.Of(LinearForm.VariableFor(n.Key))).Select(n => $"{terms.Print(n.Value)} in place of {n.Key}"),
            .. one.Roots.Signs.Select(root => $"sqrt({root.Key}) as {(root.Value < 0 ? "minus " : "")}the product of the roots"),
            terms.Print(one.Goal.Region),
        ];
        return cases.Count == 1 ? lines : ProofText.Under($"For {string.Join(", ", assumed.Where(text => text != ""))}:", lines);
    }).SelectMany(lines => lines);

    private IEnumerable<string> Lines(ProofGoal goal, ProofTree proof)
    {
        if (proof.Step is ProofStep.Cancellation)
        {
            return [Cancellation(goal)];
        }

        var premises = ProofChecker.TryPremises(goal, proof.Step, budget)!;
        IEnumerable<string> Premise(int i) => Lines(premises[i], proof.Premises[i]);
        IEnumerable<string> Case(int i) => ProofText.Under($"For {terms.Print(premises[i].Region)}:", Premise(i));
        return proof.Step switch
        {
            ProofStep.Cases => [.. Case(0), .. Case(1)],
            ProofStep.Residues step =>
                Enumerable.Range(0, step.Modulus).SelectMany(r => ProofText.Under($"With {terms.Print(step.Value(r))} in place of {terms.Name(step.Variable)}:", Premise(r))),
            ProofStep.Reindexing step =>
            [
                $"{(step.Averaged ? "Average" : "Replace")} {terms.Print(goal.Addends[step.Position])} with the same sum in {terms.Print(step.NewIndex)}.",
                .. Premise(0),
            ],
            ProofStep.Telescoping step => [.. Telescoping(goal, step), .. Premise(1)],
            ProofStep.Recurrence step when LinearForm.IsInteger(step.Variable) =>
            [
                Definition(goal, step),
                .. ProofText.Under($"The recurrence {Operator(step)} = 0 holds:", Premise(0)),
                premises.Count > 1 ? "It gives f = 0 by induction, from the first values and those where its last coefficient vanishes." : "Its last coefficient does not vanish.",
                .. Enumerable.Range(1, premises.Count - 1).SelectMany(Case),
            ],
            ProofStep.Recurrence { At: { } point } step =>
            [
                Definition(goal, step),
                .. ProofText.Under($"The q-difference equation {Operator(step)} = 0 holds:", Premise(0)),
                .. ProofText.Under($"f is analytic at 0, and the equation carries a zero to a sequence that tends to 0. So f({terms.Print(point)}) = 0 suffices:", Premise(1)),
            ],
            ProofStep.Recurrence step =>
            [
                Definition(goal, step),
                .. ProofText.Under($"The q-difference equation {Operator(step)} = 0 holds:", Premise(0)),
                .. ProofText.Under($"f is analytic at {terms.Name(step.Variable)} = 0, and {(premises.Count == 2 ? "no positive power is a root of the indicial equation, so f(0) = 0 suffices" : "f(0) = 0")}:", Premise(1)),
                .. Enumerable.Range(2, premises.Count - 2).SelectMany(i => ProofText.Under("The indicial equation leaves one more Taylor coefficient open, and it is 0 too:", Premise(i))),
            ],
            ProofStep.Inversion(var z) => [$"Write 1/{terms.Name(z)} for {terms.Name(z)}.", .. Premise(0)],
            ProofStep.Lemma step => [.. ProofText.Under($"A lemma in a new variable {step.Parameter}:", Premise(0)), $"Subtract it at {step.Parameter} = 1.", .. Premise(1)],
            ProofStep.ShiftedLemma step =>
                [.. ProofText.Under($"A lemma, f({terms.Name(step.Operator.Variable)}) = {Brief(step.Addends)} = 0:", Premise(0)), $"Add {Operator(step.Operator)}.", .. Premise(1)],
            ProofStep.Rescaling(var z, var factor) => [$"Write {terms.Print(Monomial.Of(z) * factor)} for {terms.Name(z)}.", .. Premise(0)],
            ProofStep.Interpolation(var z, var start) =>
                [$"The difference is analytic at {terms.Name(z)} = 0, so it suffices to take {terms.Name(z)} = {terms.Print(start * Monomial.Of(goal.NewInteger()))} for every {terms.Name(goal.NewInteger())} >= 0.", .. Premise(0)],
            ProofStep.Splitting(var position, var form) => [$"Cut {Brief([goal.Addends[position]])} at {terms.Print(Polyhedron.Of(form))}.", .. Premise(0)],
            ProofStep.Dissection step => [$"Cut {Brief([goal.Addends[step.Position]])} by the residue of {terms.Name(LinearForm.IndexAt(step.Index))} modulo {step.Modulus}.", .. Premise(0)],
            ProofStep.ChangeOfIndices step => [$"With new indices, one sum is {Brief([premises[0].Addends[step.Position]])}.", .. Premise(0)],
            ProofStep.Termwise => [$"Compare the parts in which each sum's first index is {terms.Name(goal.NewInteger())}.", .. Premise(0)],
            ProofStep.Replacement step => [.. ProofText.Under($"{Brief(step.Positions.Select(i => goal.Addends[i]))} = {Brief(step.Addends)}:", Premise(0)), .. Premise(1)],
            ProofStep.Citation step => [$"Subtract {Brief([new(step.Factor)])} times {ProofText.Instance(nameOf(step.Theorem), step.Values.ToDictionary(value => value.Key, value => terms.Named(value.Value)))}.", .. Premise(0)],
            _ => Premise(0),
        };
    }

    private string Brief(IEnumerable<Addend> addends) => terms.Print(addends) is var text && text.Length > LongestShown ? $"{text[..LongestShown]}…" : text;

    private string Cancellation(ProofGoal goal) => goal.Addends switch
    {
        [] => "Every term is 0.",
        [var only, _] when terms.Print(only) is { Length: <= LongestShown } form => $"Two terms are left, and they cancel in normal form: ±{form.TrimStart('-')}.",
        _ => $"The {goal.Addends.Count} terms that are left cancel in normal form.",
    };

    private string Definition(ProofGoal goal, ProofStep.Recurrence step) => $"Let f({terms.Name(step.Variable)}) = {terms.Print(goal.Addends)}.";

    private string Operator(ProofStep.Recurrence step) => TermPrinter.Sum(step.Coefficients.Index().Where(c => !c.Item.IsZero).Select(c =>
        $"{terms.Print(c.Item) switch { "1" => "", "-1" => "-", var factor => factor + "*" }}f({(LinearForm.IsInteger(step.Variable) ? terms.Print(new LinearForm(step.Shift(c.Index))) : terms.Print(step.Shift(c.Index)))})"));

    private string[] Telescoping(ProofGoal goal, ProofStep.Telescoping step)
    {
        var (k, range) = (terms.Index, step.Range);
        var span = $"{k} = {terms.Print(range.Low)}..{(range.High is { } high ? terms.Print(high) : "inf")}";
        var model = terms.Print(goal.Addends[step.Positions[0]].Term.WithRational(Factored.One));
        return step.T.IsZero
            ? [$"For {span}, the summands that are rational multiples of {model} cancel."]
            : [$"For {span}, the summands that are rational multiples of T add up to T({k} + 1) - T({k}), which leaves boundary terms.", $"T({k}) = {terms.Print(step.T)}"];
    }
}
