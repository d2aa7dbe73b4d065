using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>
/// A row ⊗ m·c(p)ⁿ whose twist changes with the site p, where c(p) = H(p)/H(p + 1) and H(L + 1) = 1. A word that raises the ladder by d
/// obeys word·Hⁿ = H⁻ᵈ·Hⁿ·word. So the twists telescope: the row is H(1)ⁿ·⊗ m′, where m′ has H(p)⁻ᵈ on each word of m.
/// </summary>
internal sealed class SiteTwists(AlgebraReader local)
{
    private static readonly LinearForm P = LinearForm.Of(Positions.Site);
    private static readonly LinearForm L = LinearForm.Of(Positions.Length);

    private FractionDomain Scalars => local.Scalars;

    /// <summary>The row.</summary>
    /// <param name="site">The matrix m.</param>
    /// <param name="twist">The diagonal band c(p)ⁿ on the first ladder.</param>
    /// <param name="scope">The scope of the factor on the site <see cref="Positions.Site"/>.</param>
    public Automaton Row(Matrix<Words> site, Binder twist, ReadingScope scope)
    {
        var n = scope.NextIndex;
        var level = Scalars.Integer(LinearForm.Of(n));
        var c = local.Number(twist.Body, scope.Bind(twist.Variable, 1));
        Unless(c.Value.IsUnit && Scalars.IsUnitOn(c, scope.Region) && !c.Value.Variables.Any(LinearForm.IsInteger), "a twist is no monomial in free functions");
        Unless(local.Number(twist.Body, scope.Inside([LinearForm.Of(n)]).Bind(twist.Variable, LinearForm.Of(n))).Equals(Scalars.Power(c, level)), "a band on a site is no twist");

        var h = Potential(c);
        var first = local.Ladders.Diagonal(local.FirstLadder, Scalars.Power(At(h, 1), level), n);
        Words Weighted(Words entry) => local.Alphabet.Sum(entry.Terms.Select(term => (term.Key, term.Value * h.Pow(-Shift(term.Key)))));
        return Automaton.Constant(first) * Automaton.Uniform(site.Map(Weighted));
    }

    private Fraction At(Fraction x, LinearForm site) => Scalars.Substitute(x, Positions.Site, site);

    /// <summary>H, which is taken from the numerator or the denominator of c.</summary>
    private Fraction Potential(Fraction c)
    {
        Unless(c.Value.Variables.All(name => Scalars.Atoms.GetValueOrDefault(name) is { Freedom: FractionDomain.Freedom.Free, Arguments: var arguments }
            && !arguments.Any(argument => argument.Value.Denominators.Any() || argument.Value.Monomial.Powers.Any(power => power.Exponent < 0))), "a twist is no monomial in free functions");
        var parts = ((int[])[1, -1]).Select(sign => c.With(Factored.Of(1, c.Value.Monomial.Where(name => Math.Sign(c.Value.Monomial.ExponentOf(name)) == sign))));
        var h = parts.FirstOrDefault(part => (part / At(part, P + 1)).Equals(c)) ?? throw new NoProofException("the twists of the sites do not telescope");
        return h / At(h, L + 1);
    }

    /// <summary>How far a word raises the ladder of the twist.</summary>
    private int Shift(string word) => word.Select(code => local.Alphabet[code]).Sum(letter =>
        letter.Spaces == LadderLetters.SpaceOf(local.FirstLadder) && letter.Reach is { Lowest: int shift } reach && reach.Highest == shift
            ? shift
            : throw new NoProofException("an operator beside a twist has no fixed shift"));
}
