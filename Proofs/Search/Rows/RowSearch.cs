using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Rows;

/// <summary>Proofs for rows on ladders, with an intertwiner from a cited relation or a hint, or with the blocks of a hint.</summary>
internal sealed class RowSearch(Prover prover, Sequent goal)
{
    private static readonly Formula Zero = Formula.Of(0);

    private readonly LocalSearch local = new(prover);

    public Proof? Prove()
    {
        var obstacle = prover.Obstacle;
        var rows = prover.Try(() => new RowReader(goal.Setting).Read(goal.Difference));
        if (rows is null)
        {
            return prover.Stopped(obstacle);
        }

        var hints = prover.Advice.Hints.Select(hint => RowReader.Open(hint, goal.Setting)).ToList();
        var partitions = hints.Where(hint => hint is ListOf && hint.Children.All(part => part is ListOf { Children.Count: 2 }));
        return prover.FirstOf(goal, partitions.Select(Func<Proof?> (hint) => () => InBlocks(rows, hint))
            .Concat(rows.Count == 2 ? Intertwiners(rows, hints) : []));
    }

    private static bool IsMatrix((Formula Factor, bool Inverted) factor) => factor.Factor.Nodes().Any(node => node is ListOf);

    private IEnumerable<Func<Proof?>> Intertwiners(List<Row> rows, List<Formula> hints)
    {
        var setting = rows[0].LocalSetting(goal.Setting);
        foreach (var reversed in (bool[])[false, true])
        {
            var (a, b) = reversed ? (rows[1], rows[0]) : (rows[0], rows[1]);
            foreach (var lemma in prover.Advice.Lemmas.Where(lemma => lemma.Theorem.Statement.Setting.Ladders.Count == a.Ladders))
            {
                yield return () => FromLemma(lemma, a, b, setting) is var (z, instance) ? Intertwine(z, reversed, a, instance) : null;
            }

            foreach (var hint in hints.Where(hint => hint is not ListOf).Concat(reversed ? [] : [Formula.Of(1)]))
            {
                yield return () => Intertwine(Restatement.Factors(hint, setting), reversed, a, null);
            }
        }
    }

    /// <summary>The Z of a lemma X·Z = Z·Y, at the values that make X and Y the sites of two rows.</summary>
    private static (List<(Formula Factor, bool Inverted)> Z, TheoremInstance Instance)? FromLemma(Lemma lemma, Row a, Row b, Setting setting)
    {
        var (equation, own) = lemma.Theorem.Statement;
        var (left, right) = (Restatement.Factors(equation.Left, own), Restatement.Factors(equation.Right, own));
        var patterns = left.TakeWhile(IsMatrix).Concat(right.SkipWhile(factor => !IsMatrix(factor))).ToList();
        var sites = Restatement.Factors(a.Site * b.Site, setting);
        var values = new Dictionary<string, Formula>(lemma.At.Count > 0 ? lemma.At[0] : new Dictionary<string, Formula>());
        if (patterns.Count != sites.Count || !patterns.Zip(sites).All(pair => Matcher.Match(pair.First.Factor, pair.Second.Factor, own, values)))
        {
            return null;
        }

        return ([.. left.SkipWhile(IsMatrix).Select(factor => (factor.Factor.Substitute(values), factor.Inverted))], new(lemma.Theorem, values));
    }

    /// <summary>Between vectors, Z is cut after each run of factors that shift in turn.</summary>
    private Proof? Intertwine(List<(Formula Factor, bool Inverted)> z, bool reversed, Row a, TheoremInstance? instance)
    {
        var cuts = a.Closure is Closure.Trace ? [0] : LocalSearch.Cuts(z).Append(0).ToList();
        var isRelationKnown = true;
        Proof? Premise(Sequent premise, int i)
        {
            var proof = i == 0 && instance is not null ? local.Cite(premise, instance) : local.Prove(premise);
            isRelationKnown = i > 0 || proof is not null;
            return proof;
        }

        return cuts.TakeWhile(_ => isRelationKnown).Select(cut => prover.By(
            goal,
            new Intertwining(RowReader.Product(z.Take(cut)), RowReader.Product(z.Skip(cut)), reversed),
            "matrix product, intertwiner",
            Premise)).FirstOrDefault(proof => proof is not null);
    }

    private Proof? InBlocks(List<Row> rows, Formula hint)
    {
        var (whole, plain) = (rows[0], new Blocks([.. hint.Children.Select(part => new Block(part.Children[0], part.Children[1]))]));
        var (premises, all) = (new RowPremises(whole.LocalSetting(goal.Setting)), Enumerable.Range(0, plain.Parts.Count).ToList());
        var vectors = whole.Closure as Closure.Vectors;
        Block Described(Block part, int a) => part with
        {
            LeadsTo = all.FindAll(b => b != a && local.Quickly(premises.Operators(plain.Between(a, whole.Site, b), Zero)) is null),
            HasNoKet = a >= rows.Count - 1 && vectors is not null && local.Quickly(premises.Kets(part.K * vectors.Ket, Zero)) is not null,
            HasNoBra = a >= rows.Count - 1 && vectors is not null && local.Quickly(premises.Bras(vectors.Bra * part.J, Zero)) is not null,
        };
        var rule = new Blocks([.. plain.Parts.Select(Described)]);
        return prover.By(goal, rule, "matrix product, triangular blocks", (premise, _) => local.Prove(premise));
    }
}
