using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Search.Functions;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search;

/// <summary>Finds what the checker asks for to see that the sides of a goal exist: inverses, and other terms for a series.</summary>
internal sealed class WitnessSearch(Prover prover, Sequent goal)
{
    private const int MostWitnesses = 8;

    private static readonly Formula One = Formula.Of(1);

    /// <summary>The rule with all the data that it needs.</summary>
    /// <exception cref="NoProofException">A side is not known to exist.</exception>
    public Existence Complete(Existence rule)
    {
        rule = rule with { Neighbours = [.. new ExpansionSearch(prover, goal).Neighbours()] };
        for (var count = 0; ; count++)
        {
            try
            {
                rule.Apply(goal, prover.Budget);
                return rule;
            }
            catch (WitnessNeededException need) when (count < MostWitnesses)
            {
                rule = With(rule, need) ?? throw new NoProofException(need.Message);
            }
        }
    }

    private Existence? With(Existence rule, WitnessNeededException need) => ChainReader.HasChain(need.Setting.Open(need.Part, []))
        ? InverseOf(need.Part, need.Setting) is { } inverse ? rule with { Inverses = [.. rule.Inverses, inverse] } : null
        : new GeneratingFunctions(prover, goal).TermFor(need.Part) is { } term && !rule.Terms.Contains(term) ? rule with { Terms = [.. rule.Terms, term] } : null;

    /// <summary>A multiple of the identity, an involution, or a shift round a ring, whose inverse is its transpose with the twist reversed.</summary>
    private Inverse? InverseOf(Formula matrix, Setting setting)
    {
        var twists = matrix.FreeNames().Except(setting.Integers).Except([LinearForm.Q]).Select(name => new Symbol(name));
        var mirrored = twists.SelectMany(z => (Formula[])[matrix.Replace(z.Name, One / z), matrix.Replace(z.Name, -z)]).Prepend(matrix);
        IEnumerable<Formula> others = [One, matrix, .. mirrored.Select(other => new Call("transpose", [other]))];
        return others.Select(other => ScaleOf(matrix * other, setting) is { } scale ? new Inverse(matrix, other, scale) : null).FirstOrDefault(one => one is not null);
    }

    /// <summary>The number that a product is on two short chains, taken for a constant times a power of the length.</summary>
    private Formula? ScaleOf(Formula product, Setting setting)
    {
        if (setting.Integers is not [var length] || Enumerable.Range(0, 8).LastOrDefault(n => setting.Scope.Region.Implies(setting.Scope.Integers[length] - n)) is not (< 4 and var least))
        {
            return null;
        }

        var first = Math.Max(least, 1);
        if (ScaleOn(product, length, first, setting) is not { } shortest || ScaleOn(product, length, first + 1, setting) is not { } next)
        {
            return null;
        }

        Formula Write(Factored x) => TermFormulas.Of(x, TermFormulas.NoRoots);
        var ratio = next / shortest;
        return Factored.Sum([next, -shortest], prover.Budget).IsZero ? Write(shortest) : Write(shortest / ratio.Pow(first)) * Write(ratio).Pow(new Symbol(length));
    }

    /// <summary>It is looked for first at a rational point, which is much quicker.</summary>
    private Factored? ScaleOn(Formula product, string length, int sites, Setting setting)
    {
        var onShort = product.Replace(length, Formula.Of(sites));
        var domain = new SymbolicDomain(new HashSet<string>());
        RationalFunction? ScalarAt(Func<string, int, RationalFunction> valueOf)
        {
            var point = onShort.FreeNames().Index().ToDictionary(name => name.Item, name => (Value<RationalFunction>)valueOf(name.Item, name.Index));
            var m = new Evaluator<RationalFunction>(setting.Library, domain, point)
                .Evaluate(new Comparison(onShort, Relation.Equal, One)).Left;
            var isScalar = m.Entries.Index().All(entry => (entry.Index % (m.Columns + 1) == 0 ? entry.Item - m[0, 0] : entry.Item).IsZero);
            return isScalar && !m[0, 0].IsZero ? m[0, 0] : null;
        }

        var obstacle = prover.Obstacle;
        var scale = prover.Try(() => ScalarAt((_, i) => RationalFunction.One.Constant(new Rational(2 * i + 3, 5 * i + 11))) is null
            ? null
            : ScalarAt((name, _) => domain.Variable(name)));
        prover.Stopped(obstacle);
        return scale is null ? null : Factored.Of(scale.Numerator) / Factored.Product(scale.Denominator.Select(factor => Factored.Of(factor.Key).Pow(factor.Value)));
    }
}
