using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Algebra;

/// <summary>
/// Operators on ladders as letters: the shifts S and T, the projector P on the lowest state, and cⁿ for each c. Each relation here is
/// checked by applying both sides to a state. Any other diagonal operator is a letter of which little is known.
/// </summary>
internal sealed class LadderLetters(Alphabet alphabet)
{
    public const int MostLadders = 4;

    private const int FirstSpace = 16;
    private const int PowersOfQ = 8;
    private const int Others = 24;
    private const int Twists = 100;

    private readonly List<(int Ladder, Words Letter)> diagonals = [];

    public static int SpaceOf(int ladder) => ladder < MostLadders ? 1 << (FirstSpace + ladder) : throw new NoProofException("it has too many ladders");

    /// <summary>The first code for a letter on some ladders that is none of the standard ones.</summary>
    public static int BlockOf(int spaces) => int.IsPow2(spaces) ? (int.Log2(spaces) - FirstSpace + 1) * Alphabet.Block + Others : 0;

    public Words Vacuum(int ladder) => Standard(ladder).P;

    public Words Shift(int ladder, int shift) => shift >= 0 ? Standard(ladder).S.Pow(shift) : Standard(ladder).T.Pow(-shift);

    /// <summary>The operator with the value of a function on each state; its variable is the integer <paramref name="n"/>.</summary>
    public Words Diagonal(int ladder, Fraction value, string n)
    {
        var scalars = alphabet.Scalars;
        bool IsPower(string name) => !scalars.Has(name, n) || Base(name, n) is not null;
        var rest = value.Value.Where((factor, exponent) => factor.Highest.Powers.Any(power => scalars.Has(power.Variable, n)) && (exponent < 0 || !factor.Highest.Powers.All(power => IsPower(power.Variable))))
            * Factored.Of(1, value.Value.Monomial.Where(name => !IsPower(name)));
        var outside = (value.Value / rest).Where((factor, _) => !factor.Highest.Powers.Any(power => scalars.Has(power.Variable, n)));
        var powers = value.With(value.Value / rest / outside).AsPolynomial!.Terms.Aggregate(alphabet.Word("").RingZero, (sum, term) => sum + term.Key.Powers.Aggregate(
            alphabet.Word("", value.Constant(term.Value)),
            (product, power) => product * (Base(power.Variable, n) is { } c ? Twist(ladder, power.Exponent > 0 ? c : c.Inverse()).Pow(Math.Abs(power.Exponent)) : alphabet.Word("", scalars.Variable(power.Variable).Pow(power.Exponent)))));
        return rest is { IsUnit: true, Monomial.Powers: [] } ? value.With(outside) * powers : value.With(outside) * (Other(ladder, value.With(rest), n) * powers);
    }

    /// <summary>A letter in the claim language, which has no name for a band on a third ladder or a fourth.</summary>
    private static Binder Band(int ladder, string level, int shift, Formula value) =>
        new(ladder == 0 ? "band" : $"band{(Rational)(ladder + 1)}", level, [Formula.Of(shift)], value);

    private static Binder Powers(int ladder, Formula c)
    {
        var n = Rewriting.Unused("n", c);
        return Band(ladder, n.Name, 0, c.Pow(n));
    }

    /// <summary>The c of a variable that stands for cⁿ.</summary>
    private Fraction? Base(string name, string n) => name == n ? alphabet.Scalars.Variable(LinearForm.Q)
        : alphabet.Scalars.Atoms.GetValueOrDefault(name) is { Arguments: [var c, var exponent] } && name == $"(({c})^({exponent}))"
            && exponent.Equals(alphabet.Scalars.Integer(LinearForm.Of(n))) && !alphabet.Scalars.Has(c, n) ? c
        : null;

    private (Words S, Words T, Words P) Standard(int ladder)
    {
        var (space, block, isNew) = (SpaceOf(ladder), (ladder + 1) * Alphabet.Block, false);
        var (raising, lowest) = (Band(ladder, "n", 1, Formula.Of(1)), Band(ladder, "n", 0, new Call("kdelta", [new Symbol("n"), Formula.Of(0)])));
        var p = alphabet.Letter(new($"P#{space}", lowest, space) { Reach = LadderReach.Diagonal with { IsVacuum = true } }, block, _ => isNew = true);
        var s = alphabet.Letter(new($"S#{space}", raising, space) { Reach = new(1, 1) }, block);
        var t = alphabet.Letter(new($"T#{space}", raising.Pow(Formula.Of(-1)), space) { Reach = new(-1, -1) }, block);
        if (isNew)
        {
            alphabet.DivideAs(s, t);
            foreach (var (left, right) in new[] { (t * s, p.RingOne), (s * t, 1 - p), (p * s, p.RingZero), (t * p, p.RingZero), (p * p, p) })
            {
                alphabet.Relate(left, right);
            }
        }

        return (s, t, p);
    }

    private Words Twist(int ladder, Fraction c)
    {
        var (s, t, p) = Standard(ladder);
        var isOfQ = c.Value.Variables.All(name => name == LinearForm.Q);
        Letter For(Fraction number) => new($"({number})^n#{SpaceOf(ladder)}", Powers(ladder, alphabet.Scalars.Write(number)), SpaceOf(ladder)) { Reach = LadderReach.Diagonal with { Twist = number } };
        return alphabet.Letter(For(c), (ladder + 1) * Alphabet.Block + (isOfQ ? PowersOfQ : Twists), a =>
        {
            alphabet.Relate(a * s, c * (s * a));
            alphabet.Relate(c * (a * t), t * a);
            alphabet.Relate(a * p, p);
            alphabet.Relate(p * a, p);
            foreach (var (_, other) in diagonals.Where(other => other.Ladder == ladder))
            {
                var twist = alphabet[other.Terms.Keys.Single()[0]].Reach!.Twist;
                if (twist is not null && (twist * c).AsRational == Rational.One)
                {
                    alphabet.MakeInverses(a, other);
                }
                else if (twist is not null || !isOfQ)
                {
                    alphabet.Relate(a * other, other * a);
                }
            }

            diagonals.Add((ladder, a));
        });
    }

    private Words Other(int ladder, Fraction value, string n)
    {
        var space = SpaceOf(ladder);
        Unless(!value.IsZero, "a band is 0");
        if ($"{value}" == $"(kdelta({LinearForm.Plain(n)}, 0))")
        {
            return Vacuum(ladder);
        }

        var written = Band(ladder, n, 0, alphabet.Scalars.Write(value));
        var letter = new Letter($"band({value})#{space}".Replace(n, $"{Accumulations.BoundMark}n", StringComparison.Ordinal), written, space) { Reach = LadderReach.Diagonal with { Numbers = [value] } };
        return alphabet.Letter(letter, BlockOf(space), d =>
        {
            foreach (var (_, other) in diagonals.Where(other => other.Ladder == ladder && alphabet[other.Letter.Terms.Keys.Single()[0]].Reach!.Twist?.Value.Variables.Any(name => name != LinearForm.Q) == true))
            {
                alphabet.Relate(d * other, other * d);
            }

            diagonals.Add((ladder, d));
        });
    }
}
