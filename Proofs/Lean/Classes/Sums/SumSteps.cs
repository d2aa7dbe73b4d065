using System.Collections.Immutable;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes.Sums;

/// <summary>
/// Follows the steps for sums. Each gives an equation, by one lemma, that is to be subtracted from the goal. What is then left agrees range
/// by range, which the tactic <c>sums</c> checks. So the goals between the steps are written only where an induction needs one.
/// </summary>
/// <param name="Context">Its terms have a value for each name of the derivation that is spelled otherwise in Lean.</param>
/// <param name="Taken">The names that a new integer must not have.</param>
internal sealed record SumSteps(ProofContext Context, ImmutableHashSet<string> Taken)
{
    private const string ByOmega = "(by omega)";

    /// <summary>The equations so far. The goal less these is the statement of the step in hand.</summary>
    private ImmutableList<string> Facts { get; init; } = [];

    /// <summary>How many hypotheses have been named on the way here.</summary>
    private int Named { get; init; }

    private TermWriter Terms => Context.Terms;

    public static SumSteps Start(Derivation proof, ProofContext context) =>
        new(context, [.. proof.Nodes().SelectMany(node => node.Statement.Equation.FreeNames())]);

    /// <summary>Whether the tactic finds all the steps itself.</summary>
    public static bool NeedsNoData(Derivation proof) => proof.Nodes().All(node =>
        node.Step is Step.Simplification or Step.Cancellation or Step.Splitting
        || (node.Step is Step.Telescoping telescoping && IntegerFormulas.Constant(telescoping.T) == 0));

    public string Follow(Derivation proof) => proof.Step switch
    {
        _ when NeedsNoData(proof) => Finish(),
        Step.Simplification or Step.Splitting => Follow(proof.Premises[0]),
        Step.Cases cases => Branches($"by_cases inCase : {All([new(Formula.Of(0), Relation.LessOrEqual, cases.Form)])}", proof),
        Step.Residues residues => Residues(residues, proof),
        Step.Telescoping telescoping => Telescope(telescoping, proof.Premises[1]),
        Step.Reindexing reindexing => Reindex(reindexing, proof),
        Step.Recurrence { At: null } recurrence when proof.Statement.Integers.Contains(recurrence.Operator.Variable) =>
            Recur(recurrence.Operator, proof),
        Step.KnownSum known => Cite(known, proof.Premises[0]),
        _ => throw new UnsupportedException($"its proof has a step by {proof.Step.Rule}, which is not exported"),
    };

    /// <summary>Induction from a start, in which the goal at n + 1 less a multiple of that at n needs no further data.</summary>
    public string Induct(Judgement statement, string variable, int start, Formula multiple)
    {
        var n = new Symbol(variable);
        return Descend(statement, n, n - Formula.Of(start), inner =>
        {
            var (line, next) = inner.Obtain(variable, [n + Formula.Of(1)], n - Formula.Of(1));
            var step = next with { Facts = [next.Earlier(multiple, n).Text] };
            return [inner.Case([new(n, Relation.LessOrEqual, Formula.Of(start))], inner.Finish()), line, step.Finish()];
        });
    }

    /// <summary>Settles the goal where some conditions hold, and leaves it open where they do not.</summary>
    public string Case(IEnumerable<Comparison> conditions, string script) => $"by_cases inCase : {All(conditions)}\n{LeanText.Bullet(script)}";

    /// <summary>A line that writes an integer as one of some formulas in a new one, which takes over its name. It leaves a goal for each.</summary>
    public (string Line, SumSteps Next) Obtain(string name, IReadOnlyList<Formula> values, Formula witness)
    {
        var (next, old) = (Renamed(name), Terms.Integer(new Symbol(name)));
        var n = next.Terms.Integer(new Symbol(name));
        var (pattern, cases) = (string.Join(" | ", values.Select(_ => "_")), values.Select(value => $"{old} = {next.Terms.Integer(value)}"));
        return ($"obtain ⟨{n}, {pattern}⟩ : ∃ {n} : Int, {string.Join(" ∨ ", cases)} := ⟨{Terms.Integer(witness)}, by omega⟩", next);
    }

    /// <summary>The addends of a statement, from the last back. The first may come out in several parts.</summary>
    private static IEnumerable<Formula> AddendsBackwards(Formula sum) =>
        sum is Binary(Operation.Add, var others, var last) ? AddendsBackwards(others).Prepend(last) : [sum];

    private string Finish() => Facts.IsEmpty ? "sums" : $"sums [{string.Join(", ", Facts)}]";

    private string All(IEnumerable<Comparison> conditions) =>
        string.Join(" ∧ ", conditions.Select(Terms.IntegerCondition).OfType<string>().DefaultIfEmpty("(0 : Int) = 0"));

    /// <summary>A new integer for a name, so that no value from outside is captured.</summary>
    private SumSteps Renamed(string name)
    {
        var fresh = Enumerable.Range(1, int.MaxValue - 1).Select(i => $"{(char.IsAsciiLetter(name[0]) ? name[0] : 'n')}{(Rational)i}")
            .First(other => !Taken.Contains(other) && !Terms.Scope.Integers.Contains(other) && !Context.Theorem.Variables.Contains(other));
        var terms = Terms.WithIntegers(fresh) with { Values = Terms.Values.SetItem(name, new Symbol(fresh)) };
        return this with { Context = Context with { Terms = terms } };
    }

    /// <summary>A formula of the derivation. The statement gets the hypotheses that it calls for.</summary>
    private Term Number(Formula formula)
    {
        var written = Terms.Elaborate(formula);
        SumHypotheses.Assume(written, Context);
        return Terms.WriteNumber(written).As(TermWriter.Field);
    }

    private Term Function(string index, Formula body) =>
        Renamed(index) is var inner ? Term.Function(inner.Terms.Integer(new Symbol(index)).Text, inner.Number(body)) : default;

    private Term Scaled(Formula factor, Term equation) => Term.Apply("Sums.scaled", Number(factor), equation);

    /// <summary>Names an equation, and goes on with it subtracted.</summary>
    private string Subtract(string kind, Term equation, Func<SumSteps, string> rest)
    {
        var name = $"{kind}{(Rational)(Named + 1)}";
        return $"have {name} := {equation}\n{rest(this with { Facts = Facts.Add(name), Named = Named + 1 })}";
    }

    private string Branches(string split, Derivation proof) =>
        string.Join('\n', proof.Premises.Select(premise => LeanText.Bullet(Follow(premise))).Prepend(split));

    private string Residues(Step.Residues step, Derivation proof)
    {
        var (n, modulus) = (new Symbol(step.Variable), Formula.Of(step.Modulus));
        var values = Enumerable.Range(0, step.Modulus).Select(residue => modulus * n + Formula.Of(residue));
        var (line, next) = Obtain(step.Variable, [.. values], new Call("floor", [n / modulus]));
        return next.Branches(line, proof);
    }

    private string Telescope(Step.Telescoping step, Derivation rest)
    {
        if (IntegerFormulas.Constant(step.T) == 0)
        {
            return Follow(rest);
        }

        var equation = Term.Apply("Sums.telescope", Terms.Integer(step.Low), Terms.Integer(step.High), Function(step.Index, step.T), new(ByOmega));
        return Subtract("telescoped", equation, next => next.Follow(rest));
    }

    private string Reindex(Step.Reindexing step, Derivation proof)
    {
        var (before, after) = (proof.Statement.Equation.Left, proof.Premises[0].Statement.Equation.Left);
        var changed = AddendsBackwards(before).Zip(AddendsBackwards(after)).FirstOrDefault(pair => !pair.First.Equals(pair.Second)).First;
        if (changed is not Binder { Arguments: [var low, var high] } sum)
        {
            return Follow(proof.Premises[0]);
        }

        var (index, value) = step.NewIndex;
        var lemma = LinearFormulas.Slope(value, index) == 1 ? "Sums.sum_shift" : "Sums.sum_reverse";
        var offset = Terms.Integer(value.Replace(index, Formula.Of(0)));
        var equation = Term.Apply(lemma, offset, Terms.Integer(low), Terms.Integer(high), Function(sum.Variable, sum.Body));
        return Subtract("reindexed", step.Averaged ? Scaled(Formula.Of(new Rational(1, 2)), equation) : equation, next => next.Follow(proof.Premises[0]));
    }

    private string Cite(Step.KnownSum step, Derivation rest) =>
        $"{Context.Cite("cited", step.Instance)}\n{Subtract("multiple", Scaled(step.Factor, new("cited")), next => next.Follow(rest))}";

    /// <summary>The statement for all values of one integer, by induction on a measure, and then at the value in hand.</summary>
    private string Descend(Judgement statement, Symbol n, Formula measure, Func<SumSteps, IEnumerable<string>> cases)
    {
        var inner = Renamed(n.Name) with { Facts = [] };
        var (variable, (left, _, right)) = (inner.Terms.Integer(n).Text, statement.Equation);
        var start = $"refine Sums.descent ({Term.Function(variable, inner.Terms.Integer(measure))}) fun {variable} earlier _ => ?_";
        var claim = $"∀ {variable} : Int, {inner.All(statement.Conditions)} → {inner.Number(left)} = {inner.Number(right)}";
        var conclusion = Subtract("solved", Term.Apply("recurrence", Terms.Integer(n), new(ByOmega)), next => next.Finish());
        return $"have recurrence : {claim} := by\n{LeanText.Indented(string.Join('\n', cases(inner).Prepend(start)))}\n{conclusion}";
    }

    /// <summary>The measure is the distance from a face of the range that the recurrence leads away from.</summary>
    private string Recur(ShiftOperator shift, Derivation proof)
    {
        var conditions = proof.Statement.Conditions;
        var measure = conditions.Select(condition => condition.Ascending()).Select(condition => condition.Right - condition.Left)
            .FirstOrDefault(form => LinearFormulas.Slope(form, shift.Variable)?.Sign == Math.Sign(shift.Stride), Formula.Of(0));
        return Descend(proof.Statement, new(shift.Variable), measure, inner =>
        [
            .. proof.Premises.Skip(1).Select(initial => inner.Case(initial.Statement.Conditions.Except(conditions), inner.Follow(initial))),
            inner.Advance(shift, proof.Premises[0]),
        ]);
    }

    private Term Earlier(Formula factor, Formula at) => Scaled(factor, Term.Apply("earlier", Terms.Integer(at), new(ByOmega), new(ByOmega)));

    /// <summary>The step of the induction: the goal is the last value of the recurrence, whose coefficient is not 0.</summary>
    private string Advance(ShiftOperator shift, Derivation annihilation)
    {
        var (n, order) = (new Symbol(shift.Variable), shift.Coefficients.Count - 1);
        Formula At(int j) => n + Formula.Of(j * shift.Stride);
        var (line, next) = Obtain(n.Name, [At(order)], At(-order));
        var earlier = shift.Coefficients.SkipLast(1).Select((c, j) => next.Earlier(-c, At(j)).Text);

        // As a divisor, the leading coefficient calls for its hypotheses.
        SumHypotheses.Assume(next.Terms.Elaborate(Formula.Of(1) / shift.Coefficients[^1]), Context);
        var cancel = $"refine Sums.eq_zero_of_mul {next.Number(shift.Coefficients[^1])} (by sums) ?_";
        return $"{line}\n{cancel}\n{(next with { Facts = [.. earlier] }).Follow(annihilation)}";
    }
}
