using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Pasting;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Readings;

/// <summary>With |q| &lt; 1, a limit N → ∞ of a formula in q^N is its limit as that power tends to 0, which can be read off an expansion.</summary>
internal static class ExponentLimits
{
    /// <summary>The claim with such limits rewritten, for which its definitions are written out; or the claim itself, if it has none.</summary>
    public static ClaimText Rewritten(ClaimText text, Claim claim)
    {
        var (statement, links) = (claim.Holds[0].Statement!, claim.Holds[0].Problems.Select(problem => problem.Comparison).ToList());
        var resolved = links.Select(link => link.Left).Append(links[^1].Right).ToList();
        if (!resolved.Exists(side => side.Nodes().Any(node => node is Binder { Name: "limit", Arguments: [Call("inf", _)] })))
        {
            return text;
        }

        var sides = resolved.ConvertAll(Unresolved.Of);
        var rewritten = sides.ConvertAll(side => side.Rewrite(InPower));
        return rewritten.SequenceEqual(sides) ? text
            : text with { Holds = [$"{statement with { Sides = [.. rewritten.Select((side, i) => side.Equals(sides[i]) ? statement.Sides[i] : side)] }}"] };
    }

    private static Formula InPower(Formula node)
    {
        if (node is not Call("limit", [Symbol x, Symbol { Name: "inf" }, var body]))
        {
            return node;
        }

        var u = Rewriting.Unused("u", body);
        var inPowers = ((int[])[1, 2, 4]).Select(root => Algebra.InPowersOf(body, Calls.Q, x.Name, Rational.One / root, u)).FirstOrDefault(found => found is not null);
        return inPowers is null ? node : Calls.Of("limit", u, Tidy.Zero, inPowers);
    }
}
