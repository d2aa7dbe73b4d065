using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>
/// The integer points at which some linear forms are all non-negative. Emptiness is shown by Fourier-Motzkin elimination, which
/// can miss that a thin set has no integer point. So "empty" and "implies" are certain, and their negations are not.
/// </summary>
internal sealed class Polyhedron
{
    private readonly List<LinearForm> constraints;
    private Dictionary<LinearForm, bool>? implied;
    private bool? isEmpty;

    private Polyhedron(IEnumerable<LinearForm> more, List<LinearForm>? tight = null)
    {
        constraints = tight is null ? [] : [.. tight];
        foreach (var form in more)
        {
            Add(form);
        }
    }

    public IReadOnlyList<LinearForm> Constraints => constraints;

    public bool IsEmpty => isEmpty ??= new Inequalities(constraints).Contradict();

    public static Polyhedron Of(params IEnumerable<LinearForm> constraints) => new(constraints);

    public Polyhedron With(params IEnumerable<LinearForm> more) => new(more, constraints);

    /// <summary>The part where a form is 0.</summary>
    public Polyhedron On(LinearForm hyperplane) => With(hyperplane, -hyperplane);

    public Polyhedron Substitute(string variable, LinearForm value) => new(Constraints.Select(form => form.Substitute(variable, value)));

    /// <summary>Whether the form is non-negative at every point.</summary>
    public bool Implies(LinearForm form) =>
        (implied ??= []).TryGetValue(form, out var known) ? known : implied[form] = form is { IsConstant: true, Constant: >= 0 } || With(-form - 1).IsEmpty;

    /// <summary>Whether the form may be non-negative at some points and negative at others.</summary>
    public bool IsCutBy(LinearForm form) => !Implies(form) && !Implies(-form - 1);

    /// <summary>A variable that the constraints determine in terms of the others.</summary>
    public (string Variable, LinearForm Value)? FindEquation() => Constraints
        .Where(form => Implies(-form))
        .SelectMany(form => form.Variables.Where(variable => Math.Abs(form[variable]) == 1).Select(variable => ((string, LinearForm)?)(variable, form.SolveFor(variable))))
        .FirstOrDefault();

    /// <summary>
    /// Hyperplanes that hold every point at which a polynomial vanishes identically in q and the parameters. There each of its
    /// terms cancels against one of the other sign, with the same parameters and the same exponent of q.
    /// </summary>
    public IReadOnlyList<LinearForm> ZerosOf(Polynomial polynomial)
    {
        var classes = polynomial.Terms.GroupBy(term => term.Key.Where(LinearForm.IsParameter)).ToList();
        var atOne = classes.Select(terms => Polynomial.Of(terms.Select(term => (term.Key.Where(LinearForm.IsPlain), term.Value)))).Where(value => !value.IsZero).ToList();
        if (atOne.Count > 0)
        {
            // Where it vanishes for all q, so does the coefficient of each monomial in the parameters at q = 1.
            return atOne.Select(ZerosOfPlain).OfType<List<LinearForm>>().MinBy(planes => planes.Count) ?? [0];
        }

        classes.RemoveAll(terms => terms.Any(term => term.Key.Powers.Any(power => LinearForm.IsPlain(power.Variable))));
        var smallest = classes.MinBy(terms => terms.Count())?.OrderBy(term => term.Key).ToList();
        return smallest is null ? [0] : new[] { smallest[0], smallest[^1] }
            .Select(one => smallest.Where(other => other.Value.Sign != one.Value.Sign).Select(other => new LinearForm(other.Key / one.Key)))
            .Select(planes => planes.Where(plane => !On(plane).IsEmpty).ToList())
            .MinBy(planes => planes.Count)!;
    }

    public bool AvoidsZerosOf(Polynomial polynomial) => ZerosOf(polynomial).Count == 0;

    /// <summary>The constraints on the other variables that follow from these.</summary>
    public Polyhedron Without(IEnumerable<string> variables)
    {
        var inequalities = new Inequalities(constraints);
        foreach (var variable in variables)
        {
            inequalities.Eliminate(variable);
        }

        return new(inequalities.Forms);
    }

    /// <summary>The same for a polynomial in the integers themselves; null if its zeros are not known to lie on hyperplanes.</summary>
    private List<LinearForm>? ZerosOfPlain(Polynomial polynomial)
    {
        const int LargestRoot = 2_000;
        if (polynomial.AsConstant is not null)
        {
            return [];
        }

        if (LinearForm.MultipleOf(polynomial) is { } plane)
        {
            return On(plane).IsEmpty ? [] : [plane];
        }

        var variables = polynomial.Highest.Powers.Select(power => LinearForm.Of(LinearForm.Underlying(power.Variable))).ToList();
        if (polynomial.Terms.ContainsKey(Monomial.One) && polynomial.Terms.Values.DistinctBy(c => c.Sign).Count() == 1 && variables.TrueForAll(Implies))
        {
            return [];
        }

        // Cauchy's bound on the roots.
        var bound = 1 + (polynomial.Terms.Values.Max(c => c.Abs()) / polynomial.Leading.Value.Abs()).Floor();
        return variables is [var n] && bound <= LargestRoot
            ? [.. Enumerable.Range(-(int)bound, 2 * (int)bound + 1).Where(root => polynomial.Evaluate<Rational>(_ => root, 1).IsZero).Select(root => n - root).Where(root => !On(root).IsEmpty)]
            : null;
    }

    /// <summary>Divides a form by its content, rounding the constant down, and keeps the stronger of it and a parallel one.</summary>
    private void Add(LinearForm form)
    {
        var content = form.Content;
        if (content == 0 && form.Constant >= 0)
        {
            return;
        }

        form = content > 1 ? form.Slope.Over(content)!.Value + (int)new Rational(form.Constant, content).Floor() : form;
        for (var i = 0; i < constraints.Count; i++)
        {
            if (constraints[i].Power.EqualsBesides(form.Power, LinearForm.Q))
            {
                constraints[i] = form.Constant < constraints[i].Constant ? form : constraints[i];
                return;
            }
        }

        constraints.Add(form);
    }
}
