using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Search;
using AsepProofs.Proofs.Search.Linear;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>A certificate: a step, and a certificate for each goal that the step leaves. It holds no goals, so it cannot misstate one.</summary>
internal sealed record ProofTree(ProofStep Step, IReadOnlyList<ProofTree> Premises);

/// <summary>The steps that <see cref="ProofChecker"/> knows.</summary>
internal abstract record ProofStep
{
    /// <summary>See <see cref="ProofGoal.Simplify"/>.</summary>
    public sealed record Simplification : ProofStep;

    /// <summary>There are no sums, and the terms cancel in normal form.</summary>
    public sealed record Cancellation : ProofStep;

    /// <summary>The cases Form ≥ 0 and Form &lt; 0.</summary>
    public sealed record Cases(LinearForm Form) : ProofStep;

    /// <summary>The cases n = Modulus·n′ + r for each residue r.</summary>
    public sealed record Residues(string Variable, int Modulus) : ProofStep
    {
        public LinearForm Value(int residue) => Modulus * LinearForm.Of(Variable) + residue;
    }

    /// <summary>In the sum at a position, c + k or c − k stands for k. With Averaged, the sum becomes the mean of its two forms.</summary>
    public sealed record Reindexing(int Position, LinearForm NewIndex, bool Averaged = false) : ProofStep;

    /// <summary>On a range that they share, the summands at some positions add up to T(k + 1) − T(k).</summary>
    public sealed record Telescoping(IReadOnlyList<int> Positions, IndexRange Range, QTerm T) : ProofStep;

    /// <summary>The goal is annihilated by Σ Coefficients[j]·σʲ, where σ multiplies the variable, qⁿ or a parameter, by q^Stride.</summary>
    public sealed record Recurrence(string Variable, int Stride, IReadOnlyList<Factored> Coefficients) : ProofStep
    {
        /// <summary>For a parameter and order 1: the power of q, times other parameters, at which the goal is checked instead of 0.</summary>
        public Monomial? At { get; init; }

        public int Order => Coefficients.Count - 1;

        /// <summary>What σʲ puts for the variable.</summary>
        public Monomial Shift(int j) => Monomial.Of(Variable) * Monomial.Of(LinearForm.Q, checked(j * Stride));

        /// <summary>What the operator makes of some addends.</summary>
        public IEnumerable<Addend> Apply(IReadOnlyList<Addend> addends) => Coefficients.SelectMany((c, j) => c.IsZero ? [] : addends.Select(addend => c * addend.Substitute(Variable, Shift(j))));
    }

    /// <summary>A parameter is replaced by its reciprocal.</summary>
    public sealed record Inversion(string Parameter) : ProofStep;

    /// <summary>Another identity is proved, and subtracted with 1 for one of its parameters.</summary>
    public sealed record Lemma(IReadOnlyList<Addend> Addends, string Parameter) : ProofStep;

    /// <summary>Another identity is proved, and what an operator in a parameter makes of it is added.</summary>
    public sealed record ShiftedLemma(IReadOnlyList<Addend> Addends, Recurrence Operator) : ProofStep;

    /// <summary>One parameter is multiplied by a monomial in the others.</summary>
    public sealed record Rescaling(string Parameter, Monomial Factor) : ProofStep;

    /// <summary>The goal is analytic at 0 in a parameter, and holds where that is Start·qᵐ for each m ≥ 0.</summary>
    public sealed record Interpolation(string Parameter, Monomial Start) : ProofStep;

    /// <summary>The sum at a position is cut into the parts Form ≥ 0 and Form &lt; 0.</summary>
    public sealed record Splitting(int Position, LinearForm Form) : ProofStep;

    /// <summary>The sum at a position is cut by the residue of one index.</summary>
    public sealed record Dissection(int Position, int Index, int Modulus) : ProofStep;

    /// <summary>In the sum at a position, each index becomes a form in new ones.</summary>
    public sealed record ChangeOfIndices(int Position, IReadOnlyList<LinearForm> Values) : ProofStep;

    /// <summary>For each value of their first index, the parts of all the sums add up to 0. A term counts at the value 0.</summary>
    public sealed record Termwise : ProofStep;

    /// <summary>The addends at some positions are equal to others, which replace them.</summary>
    public sealed record Replacement(IReadOnlyList<int> Positions, IReadOnlyList<Addend> Addends) : ProofStep;

    /// <summary>A factor is taken out of every addend.</summary>
    public sealed record Division(QTerm Factor) : ProofStep;

    /// <summary>A theorem is taken at other values, and a multiple of the difference of its sides is subtracted.</summary>
    public sealed record Citation(Theorem Theorem, IReadOnlyDictionary<string, Formula> Values, QTerm Factor) : ProofStep;
}
