using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Suggestions;

/// <summary>Resolves edited versions of some formulas. The terms and factors that an edit has left alone are resolved once, and shared.</summary>
internal sealed class EditResolver
{
    /// <summary>A resolver remembers where each node came from, so it is replaced after so many nodes.</summary>
    private const int NodesForResolver = 20_000;

    private readonly Func<Resolver> create;
    private readonly Dictionary<Formula, Formula> unedited = new(ReferenceEqualityComparer.Instance);
    private Resolver resolver;
    private int nodes;

    public EditResolver(Func<Resolver> create, IEnumerable<Formula> originals)
    {
        (this.create, resolver) = (create, create());
        originals.ToList().ForEach(original => Resolve(original, remembers: true));
    }

    public Formula Resolve(Formula formula) => Resolve(formula, remembers: false);

    private Formula Resolve(Formula formula, bool remembers)
    {
        if (unedited.TryGetValue(formula, out var resolved))
        {
            return resolved;
        }

        resolved = formula is Negation or Binary { Operation: not Operation.Power }
            ? formula.With([.. formula.Children.Select(child => Resolve(child, remembers))])
            : Whole(formula);
        return remembers ? unedited[formula] = resolved : resolved;
    }

    private Formula Whole(Formula formula)
    {
        if (nodes > NodesForResolver)
        {
            (resolver, nodes) = (create(), 0);
        }

        var resolved = resolver.Resolve(formula);
        nodes += resolved.Size;
        return resolved;
    }
}
