using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Derivations;

/// <summary>
/// The steps for sums. Below a <see cref="Reading"/>, each statement is a₀ + a₁ + … = 0, and a position counts those addends. An addend is a
/// term, or nested sums of a term. A term is a product of polynomials, powers, qp, factorial, rising, Gamma and free functions.
/// </summary>
internal abstract partial record Step
{
    /// <summary>The difference of the sides is read as addends. There is a premise for each case.</summary>
    /// <param name="Parts">The cases.</param>
    /// <param name="SignsThroughI">Whether (−1)ⁿ is read as I²ⁿ.</param>
    public sealed record Reading(IReadOnlyList<ReadingCase> Parts, bool SignsThroughI) : Step("reading")
    {
        public override IEnumerable<(string, object?)> Fields => [("cases", Parts), ("signsThroughI", SignsThroughI)];
    }

    /// <summary>Integers that the conditions fix are put in, terms that are 0 are dropped, and sums of constant length are written out.</summary>
    public sealed record Simplification() : Step("simplification");

    /// <summary>The terms whose ratios are rational add up to 0, class by class.</summary>
    public sealed record Cancellation() : Step("cancellation");

    /// <summary>Premise r has Modulus·Variable + r for the variable.</summary>
    public sealed record Residues(string Variable, int Modulus) : Step("residues")
    {
        public override IEnumerable<(string, object?)> Fields => [("variable", Variable), ("modulus", Modulus)];
    }

    /// <summary>In the sum at a position, c + k or c − k stands for its index k. With Averaged, it becomes the mean of its two forms.</summary>
    public sealed record Reindexing(int Position, Assignment NewIndex, bool Averaged) : Step("reindexing")
    {
        public override IEnumerable<(string, object?)> Fields => [("position", Position), ("index", NewIndex), ("averaged", Averaged)];
    }

    /// <summary>
    /// From Low to High, the summands at some positions add up to T(Index + 1) − T(Index). That is the first premise, with the index as one
    /// more integer. The second is what is left, with the values of T at the ends.
    /// </summary>
    public sealed record Telescoping(IReadOnlyList<int> Positions, string Index, Formula Low, Formula High, Formula T) : Step("telescoping")
    {
        public override IEnumerable<(string, object?)> Fields => [("positions", Positions), ("index", Index), ("low", Low), ("high", High), ("T", T)];
    }

    /// <summary>
    /// The first premise says that the operator annihilates the left side. The others are the values that make the solution 0: the first
    /// integers, or for a parameter the value at <paramref name="At"/>, or else the value at 0 and then Taylor coefficients.
    /// </summary>
    public sealed record Recurrence(ShiftOperator Operator, Formula? At) : Step("recurrence")
    {
        public override IEnumerable<(string, object?)> Fields => [.. Operator.Fields, ("at", At)];
    }

    /// <summary>The first premise is an identity with one more parameter. The second has it subtracted, with 1 for that parameter.</summary>
    public sealed record Lemma(IReadOnlyList<Formula> Addends, string Parameter) : Step("lemma")
    {
        public override IEnumerable<(string, object?)> Fields => [("addends", Addends), ("parameter", Parameter)];
    }

    /// <summary>The first premise is another identity. The second has added what an operator makes of it.</summary>
    public sealed record ShiftedLemma(IReadOnlyList<Formula> Addends, ShiftOperator Operator) : Step("shifted lemma")
    {
        public override IEnumerable<(string, object?)> Fields => [("addends", Addends), .. Operator.Fields];
    }

    /// <summary>The left side is analytic at 0 in a parameter. The premise has Start·qᵐ for it, where m ≥ 0 is a new integer.</summary>
    public sealed record Interpolation(string Parameter, Formula Start) : Step("interpolation")
    {
        public override IEnumerable<(string, object?)> Fields => [("parameter", Parameter), ("start", Start)];
    }

    /// <summary>The sum at a position is cut into the parts Form ≥ 0 and Form &lt; 0.</summary>
    public sealed record Splitting(int Position, Formula Form) : Step("splitting")
    {
        public override IEnumerable<(string, object?)> Fields => [("position", Position), ("form", Form)];
    }

    /// <summary>The sum at a position is cut by the residue of one index.</summary>
    public sealed record Dissection(int Position, string Index, int Modulus) : Step("dissection")
    {
        public override IEnumerable<(string, object?)> Fields => [("position", Position), ("index", Index), ("modulus", Modulus)];
    }

    /// <summary>In the sum at a position, each index becomes a form in new ones, by a map of determinant ±1.</summary>
    public sealed record ChangeOfIndices(int Position, IReadOnlyList<Assignment> Values) : Step("change of indices")
    {
        public override IEnumerable<(string, object?)> Fields => [("position", Position), ("values", Values)];
    }

    /// <summary>The premise is the part of each sum in which its first index is a new integer. A term counts at the value 0.</summary>
    public sealed record Termwise() : Step("termwise");

    /// <summary>The first premise says that the addends at some positions are equal to others. The second has those in their place.</summary>
    public sealed record Exchange(IReadOnlyList<int> Positions, IReadOnlyList<Formula> Addends) : Step("exchange")
    {
        public override IEnumerable<(string, object?)> Fields => [("positions", Positions), ("addends", Addends)];
    }

    /// <summary>A factor with no pole is taken out of every addend.</summary>
    public sealed record Division(Formula Factor) : Step("division")
    {
        public override IEnumerable<(string, object?)> Fields => [("factor", Factor)];
    }

    /// <summary>A multiple of the difference of a theorem's sides is subtracted.</summary>
    public sealed record KnownSum(Citation Instance, Formula Factor) : Step("known sum")
    {
        public override IEnumerable<(string, object?)> Fields => [("instance", Instance), ("factor", Factor)];

        public override IEnumerable<Citation> Citations => [Instance];
    }
}

/// <summary>One case of a reading. Its region is in the conditions of its premise.</summary>
/// <param name="Integers">What stands for an integer, as 2·n + 1 does for an odd n.</param>
/// <param name="Roots">The variables a that are replaced by a², so that a stands for the principal root.</param>
/// <param name="Signs">The root of each product, as 1 or −1 times the product of the roots.</param>
/// <param name="StandIns">New parameters for what is no monomial, such as q^α. An identity for all their values holds for these.</param>
internal sealed record ReadingCase(
    IReadOnlyList<Assignment> Integers, IReadOnlyList<string> Roots, IReadOnlyList<Comparison> Signs, IReadOnlyList<Assignment> StandIns) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("integers", Integers), ("roots", Roots), ("signs", Signs), ("standIns", StandIns)];
}

/// <summary>Σ Coefficients[j]·σʲ, where σ adds Stride to an integer, or multiplies a parameter by q^Stride.</summary>
internal sealed record ShiftOperator(string Variable, int Stride, IReadOnlyList<Formula> Coefficients) : IDatum
{
    public IEnumerable<(string Name, object? Value)> Fields => [("variable", Variable), ("stride", Stride), ("coefficients", Coefficients)];
}
