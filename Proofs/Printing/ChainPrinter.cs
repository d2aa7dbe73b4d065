using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Printing;

/// <summary>Writes a proof about a chain: its matrix product, the local relation, and how that closes at the ends.</summary>
internal static class ChainPrinter
{
    private const int MostShown = 24;

    public static IEnumerable<string> Lines(ByChain rule, Func<Theorem, string> nameOf)
    {
        var (problem, alphabet) = (rule.Problem, rule.Problem.Local.Alphabet);
        var quotient = new Quotient(alphabet, problem.Relations, rule.Derivation, problem.Formal);
        var cited = problem.Instances.Select(instance => $"Take {ProofText.Instance(nameOf(instance.Theorem!), instance.Values)}.").Distinct();
        string[] letters = alphabet.Letters.Values.Any(letter => letter.Reach is not null) ? ["S raises the level n of a ladder, and P projects on its lowest state. A number after them names the ladder."] : [];
        return [.. letters, .. cited, .. problem.Differences.Zip(rule.Certificates).SelectMany((one, i) => problem.Differences.Count == 1 ? Lines(one.First, one.Second, problem, quotient)
            : ProofText.Under($"Entry {i} on the auxiliary space:", Lines(one.First, one.Second, problem, quotient)))];
    }

    private static IEnumerable<string> Lines(Automaton automaton, ChainCertificate certificate, ChainProblem problem, Quotient quotient)
    {
        var alphabet = problem.Local.Alphabet;
        string Write(Words x) => $"{alphabet.Write(x)}".Replace(Positions.Site[1..], "p", StringComparison.Ordinal) is var text && text.Length > 200 ? $"{text[..198]}…" : text;
        IEnumerable<string> Some(IEnumerable<string> lines) => lines.ToList() is var all && all.Count > MostShown ? [.. all.Take(MostShown), $"and {ProofText.Count(all.Count - MostShown, "more line")}"] : all;
        if (automaton.States == 0)
        {
            yield return "As matrix products along the chain, the two sides are the same, state by state.";
            yield break;
        }

        yield return $"Each entry of the difference of the sides is {(problem.Closed > 0 ? "the trace of " : "")}l*X(s1)*…*X(sL)*r on {ProofText.Count(automaton.States, "auxiliary state")}, where s names an entry of one site.";
        foreach (var rotation in certificate.Rotations)
        {
            yield return $"In one term, put in 1 = {string.Join(" + ", rotation.Parts.Select(part => $"({Write(part.J)})*({Write(part.K)})"))}, and move the second factors round the trace.";
            automaton = rotation.Rotate(automaton, problem, quotient);
        }

        automaton = automaton.Map(quotient.Reduce);
        foreach (var subspace in certificate.Subspaces)
        {
            automaton = subspace.Restrict(automaton, problem);
            if (certificate.Relation is not null)
            {
                continue;
            }

            var rows = subspace.Basis.Select(row => TermPrinter.Sum(row.Row.OrderBy(entry => entry.Key != row.Pivot).ThenBy(entry => entry.Key)
                .Select(entry => Write(alphabet.Word("", entry.Value)) is var c && c == "1" ? $"<{entry.Key}|" : c == "-1" ? $"-<{entry.Key}|" : $"({c})*<{entry.Key}|")));
            var varies = subspace.Basis.SelectMany(row => row.Row.Values).Any(c => problem.Local.Scalars.Has(c, Positions.Site));
            yield return $"The local relation {(varies ? "Z(p - 1)*X(s) = Y(s)*Z(p) holds on every site p" : "Z*X(s) = Y(s)*Z holds for every s")}, where Z has {ProofText.Count(subspace.Basis.Count, "row")}:";
            foreach (var line in Some(rows))
            {
                yield return $"  {line}";
            }

            yield return subspace.FromRight ? "Here the chain is read from its right end." : "At the left end, l = c*Z for a row c. So Z passes through all the sites.";
        }

        if (certificate.Relation is not { } relation)
        {
            yield return "At the far end, what is left gives 0, so every entry is 0 for every L.";
            yield break;
        }

        if (relation is { Intertwiners.Count: 0, Depth: 0 } && relation.Head + relation.Tail == 1)
        {
            yield return $"By the relations, {(relation.Head > 0 ? "l*X(s)" : "X(s)*r")} is 0 for every s, so every entry is 0 for every L.";
            yield break;
        }

        var words = new WordProducts(automaton, quotient);
        string Name(SiteLetter letter) => automaton.Columns == 1 ? $"{letter.Row}" : automaton.Rows == 1 ? $"{letter.Column}" : $"{letter.Row}{letter.Column}";
        string Word(int number, int length) => length == 0 ? "" : $"({string.Join(" ", Enumerable.Range(0, length).Select(i => Name(words.Letters[number / words.Count(length - 1 - i) % words.Letters.Count])))})";
        var (u, t, v) = (relation.Depth == 0 ? "" : "(u)", relation.Tail == 0 ? "" : "(t)", relation.Head == 0 ? "" : "X(v)*");
        yield return $"On {ProofText.Count(automaton.States, "independent state")}, the local relation is "
            + (relation.Depth == 0 ? "X(s)*Z = Z*Y(s)" : relation.Depth == 1 ? "X(s)*Z(s') = Z(s)*Y(s')" : "X(s)*Z(s' s'') = Z(s s')*Y(s'')") + ", with:";
        foreach (var line in relation.Intertwiners.SelectMany(one => Some(
        [
            .. one.Y.Select(entry => $"Y({Name(entry.Key)}) = {Write(entry.Value)}"),
            .. one.Z.Select((column, i) => $"Z{Word(i, relation.Depth)} = [{string.Join(", ", Enumerable.Range(0, automaton.States).Select(state => column.TryGetValue(state, out var z) ? Write(z) : "0"))}]"),
            .. one.C.Select((c, i) => $"c{Word(i, relation.Tail)} = {Write(c)}"),
        ])))
        {
            yield return $"  {line}";
        }

        var sum = relation.Intertwiners.Count > 1 ? "the sum of " : "";
        yield return $"At the right end, {(u == "" ? "" : "X(u)*")}{(t == "" ? "" : "X(t)*")}r is {sum}Z{u}*c{t}. So Z passes through all the sites.";
        yield return problem.IsTraced ? $"At the left end, c moves round the trace, and {sum}c{t}*l*{v}Z{u} is 0." : $"At the left end, l*{v}Z{u} = 0.";
        if (relation.Head + relation.Depth + relation.Tail > problem.Shortest)
        {
            yield return $"Chains of fewer than {ProofText.Count(relation.Head + relation.Depth + relation.Tail, "site")} are multiplied out.";
        }
    }
}
