using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>
/// The polynomials that some parameters stand for, as one does for the 1 + z of (1 + z)ⁿ. A goal that carries them is stated only at these
/// values. It follows from the same goal for all values, so any step may forget them. A step keeps them only if it is valid point by point:
/// it changes no parameter, takes no limit, and divides by nothing that the values make 0.
/// </summary>
internal sealed class TrueValues
{
    private readonly IReadOnlyDictionary<string, Polynomial> values;

    private TrueValues(IReadOnlyDictionary<string, Polynomial> values) => this.values = values;

    public static TrueValues None { get; } = new(new Dictionary<string, Polynomial>());

    public static TrueValues Of(IReadOnlyDictionary<string, Polynomial> values) => values.Count == 0 ? None : new(values);

    /// <summary>These values if the step is valid at them, and otherwise none.</summary>
    public TrueValues KeptBy(ProofGoal goal, ProofStep step) => this != None && IsDefined(goal) && step switch
    {
        ProofStep.Simplification or ProofStep.Cancellation or ProofStep.Cases or ProofStep.Residues or ProofStep.Reindexing or ProofStep.Telescoping => true,
        ProofStep.Recurrence { Coefficients: [.., var leading] } recurrence => LinearForm.IsInteger(recurrence.Variable) && StayNonZero(leading.Factors.Keys, goal.Region),
        _ => false,
    } ? this : None;

    /// <summary>The premises of a step, at these values if all of them are defined there, and otherwise for all values.</summary>
    public List<ProofGoal> PassTo(IReadOnlyList<ProofGoal> premises)
    {
        var passed = premises.All(IsDefined) ? this : None;
        return [.. premises.Select(premise => premise with { TrueValues = passed })];
    }

    public bool IsZero(Factored function) => function.Factors.Any(factor => factor.Value > 0 && Holds(factor.Key) && Put(factor.Key).IsZero);

    /// <summary>Whether all sums are finite, and the parameters stand only in powers, in numerators, and in denominators that stay non-zero.</summary>
    private bool IsDefined(ProofGoal goal) => goal.Addends.All(addend => addend is { Set: null, IsSeries: false }
        && !addend.Term.Products.Keys.Any(product => values.Keys.Any(name => product.Argument.ExponentOf(name) != 0))
        && !addend.Term.Calls.Keys.SelectMany(call => call.Variables).Any(values.ContainsKey)
        && StayNonZero(addend.Term.Rational.Denominators, addend.Over(goal.Region)));

    private bool StayNonZero(IEnumerable<Polynomial> factors, Polyhedron points) => factors.Where(Holds).All(factor => points.AvoidsZerosOf(Put(factor)));

    private bool Holds(Polynomial polynomial) => values.Keys.Any(polynomial.Has);

    private Polynomial Put(Polynomial polynomial) => polynomial.Evaluate(name => values.GetValueOrDefault(name) ?? Polynomial.Variable(name), Polynomial.One);
}
