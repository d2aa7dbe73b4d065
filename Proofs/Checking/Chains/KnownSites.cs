using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Terms;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>An edge that leaves a state which no edge enters can stand only on site 1. One that enters a state which no edge leaves is on site L.</summary>
internal static class KnownSites
{
    /// <summary>The same matrix, with the site put into the weights of those edges.</summary>
    public static Automaton PutIn(Automaton automaton, FractionDomain scalars)
    {
        var (entered, left) = (automaton.Edges.Select(edge => edge.To).ToHashSet(), automaton.Edges.Select(edge => edge.From).ToHashSet());
        Edge On(Edge edge, LinearForm site) => edge with { Weight = edge.Weight.Map(c => IsOfFreeFunctions(c, scalars) ? scalars.Substitute(c, Positions.Site, site) : c) };
        return automaton with
        {
            Edges = [.. automaton.Edges.Select(edge => !entered.Contains(edge.From) ? On(edge, 1) : !left.Contains(edge.To) ? On(edge, LinearForm.Of(Positions.Length)) : edge)],
        };
    }

    /// <summary>Whether the site stands only in free functions, and the weight is a monomial. Then no site is a zero or a pole of it.</summary>
    private static bool IsOfFreeFunctions(Fraction c, FractionDomain scalars) =>
        !c.Value.Factors.Keys.SelectMany(factor => factor.Highest.Powers).Any(power => scalars.Has(power.Variable, Positions.Site))
        && c.Value.Variables.All(name => !scalars.Has(name, Positions.Site) || scalars.Atoms.GetValueOrDefault(name)?.Freedom == FractionDomain.Freedom.Free);
}
