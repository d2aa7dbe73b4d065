namespace AsepProofs.Identities.Claims;

/// <summary>Orders of the claims that <c>uses</c> leads to.</summary>
internal static class CitationOrder
{
    /// <summary>
    /// Some claims with all that they use, each once and after its lemmas. Those under the longest chains of citations come first,
    /// since most waits for them; the others keep their order.
    /// </summary>
    public static List<Claim> LemmasFirst(IEnumerable<Claim> claims)
    {
        var all = AfterTheirLemmas(claims);
        var chainAbove = new Dictionary<Claim, int>(ReferenceEqualityComparer.Instance);
        foreach (var claim in Enumerable.Reverse(all))
        {
            foreach (var lemma in claim.Uses)
            {
                chainAbove[lemma] = Math.Max(chainAbove.GetValueOrDefault(lemma), chainAbove.GetValueOrDefault(claim) + 1);
            }
        }

        return [.. all.OrderByDescending(chainAbove.GetValueOrDefault)];
    }

    private static List<Claim> AfterTheirLemmas(IEnumerable<Claim> claims)
    {
        var seen = new HashSet<Claim>(ReferenceEqualityComparer.Instance);
        var order = new List<Claim>();
        void Visit(Claim claim)
        {
            if (seen.Add(claim))
            {
                claim.Uses.ToList().ForEach(Visit);
                order.Add(claim);
            }
        }

        claims.ToList().ForEach(Visit);
        return order;
    }
}
