using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>
/// The difference of the sides lies in the ideal of the given relations, of what the letters obey, and of instances of theorems.
/// An equation between numbers is used by solving it for an atom; all others by rewriting, in a <see cref="Quotient"/>.
/// </summary>
/// <param name="Instances">The theorems used.</param>
/// <param name="Whole">See <see cref="AlgebraReader.Whole"/>.</param>
internal sealed record Combination(IReadOnlyList<TheoremInstance> Instances, bool Whole) : Rule
{
    private const int MostReadings = 6;

    /// <summary>Each relation that is solved, by its position, and the atom that it is solved for.</summary>
    public IReadOnlyList<(int Relation, string Atom)> Solved { get; init; } = [];

    public RuleDerivation Derivation { get; init; } = new(new Dictionary<char, int>(), []);

    /// <summary>A goal and its relations as sums of words, with what the goal divides by and what the proof has divided by so far.</summary>
    public sealed record Ideal(AlgebraReader Reader, List<Words> Goals, List<Words> Relations, List<Fraction> OfGoal, List<Fraction> Divisors)
    {
        /// <summary>For each relation, the position of the instance that gives it, if one does.</summary>
        public IReadOnlyList<int?> Sources { get; init; } = [];
    }

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var ideal = Solved.Aggregate(Read(goal, budget), (rest, step) => Solve(rest, step.Relation, step.Atom));
        var quotient = new Quotient(ideal.Reader.Alphabet, ideal.Relations, Derivation);
        Unless(ideal.Goals.TrueForAll(entry => quotient.Reduce(entry).IsZero), "the relations do not reduce the difference to 0");
        var cited = Instances.Select(instance => instance.Theorem).OfType<Theorem>().ToList();
        return new()
        {
            Assumptions = [.. Quotient.RequireDivisors(ideal.Divisors.Concat(quotient.Pivots), ideal.OfGoal, ideal.Reader, goal), .. Instances.SelectMany(one => one.Hypotheses)],
            Cited = cited,
        };
    }

    /// <summary>Reads everything until the cores of its ranges are known.</summary>
    public Ideal Read(Sequent goal, StepBudget budget)
    {
        var (scope, cores) = (goal.Setting.Scope, new Dictionary<string, (int Low, int High)>());
        var equations = Instances.Select(instance => instance.Check(goal, budget)).ToList();
        for (var reading = 0; ; reading++)
        {
            Unless(reading < MostReadings, "its ranges have no common part");
            var before = cores.ToDictionary();
            var reader = new AlgebraReader(goal.Setting, equations.Append(goal.Equation).Select(equation => equation.Left - equation.Right), budget, Whole, cores);
            var goals = reader.Difference(goal.Equation, scope).ToList();
            var given = goal.HasNoOperators ? [] : reader.Given.ToList();
            var ofGoal = reader.Alphabet.Divisors.ToList();
            var cited = Instances.Zip(equations).Select(pair => Read(pair.First, pair.Second, reader, goal)).ToList();
            if (cores.Count == 0 || (before.Count == cores.Count && before.All(core => cores[core.Key] == core.Value)))
            {
                List<Words> own = [.. reader.Alphabet.Relations, .. given];
                var divisors = goal.Setting.Operators is null ? [] : reader.Alphabet.Divisors[ofGoal.Count..];
                return new(reader, goals, [.. own, .. cited.SelectMany(entries => entries)], ofGoal, divisors)
                {
                    Sources = [.. own.Select(_ => (int?)null), .. cited.SelectMany((entries, i) => entries.Select(_ => (int?)i))],
                };
            }
        }
    }

    /// <summary>The entries of an instance, on the ladders where it is used.</summary>
    public static IReadOnlyList<Words> Read(TheoremInstance instance, Comparison equation, AlgebraReader reader, Sequent goal)
    {
        Unless(instance.Ladder >= 0, "there is no such ladder");
        (reader.FirstLadder, reader.LadderCount) = (instance.Ladder, instance.Source(goal).Setting.Ladders.Count);
        return reader.Difference(equation, goal.Setting.Scope);
    }

    /// <summary>From a·u + b = 0, every u becomes −b/a.</summary>
    public static Ideal Solve(Ideal ideal, int relation, string atom)
    {
        var zero = ideal.Relations.ElementAtOrDefault(relation)?.AsNumber ?? throw new NoProofException("the relation is not between numbers");
        Unless(ideal.Reader.Scalars.Atoms.ContainsKey(atom) && !zero.IsZero, "there is no such atom");
        var scalars = ideal.Reader.Scalars;
        var numerator = zero.With(zero.Value.Where((_, exponent) => exponent > 0) * Factored.Of(1, Monomial.Max(zero.Value.Monomial, Monomial.One))).AsPolynomial!;
        Unless(numerator.Highest.ExponentOf(atom) == 1, "the relation is not linear in the atom");
        Fraction Part(int degree) => zero.With(BinomialFactors.Split(numerator.Where(monomial => monomial.ExponentOf(atom) == degree).Substitute(atom, Monomial.One), ideal.OfGoal.SelectMany(known => known.Value.Factors.Keys), new(long.MaxValue)));
        var value = -Part(0) / Part(1);
        Words Put(Words x) => x.Map(c => c.Value.Variables.Contains(atom) ? c.Evaluate(name => name == atom ? value : scalars.Variable(name), scalars.One) : c);
        return ideal with { Goals = ideal.Goals.ConvertAll(Put), Relations = ideal.Relations.ConvertAll(Put), Divisors = [.. ideal.Divisors, Part(1)] };
    }
}
