using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Identities.Pasting;

/// <summary>Tells the parts of some resolved formulas that are numbers, and so commute, from matrices and operators.</summary>
internal sealed class Numbers
{
    private readonly KindChecker kinds;
    private readonly bool hasMeaning = true;

    public Numbers(IEnumerable<Formula> formulas, Declarations declared)
    {
        kinds = new(Problem.Library, name => declared.OperatorNames.Contains(name) || declared.Ladders.Contains(name) ? Kind.Operator
            : declared.Ranges.Any(range => range.Name == name) ? Kind.Integer
            : Kind.Complex);
        try
        {
            formulas.ToList().ForEach(formula => kinds.Check(formula));
        }
        catch (MeaningException)
        {
            hasMeaning = false;
        }
    }

    /// <summary>The kind of one of the formulas, or of a part of one; null if they have no meaning.</summary>
    public Kind? KindOf(Formula part) => hasMeaning ? kinds[part] : null;

    /// <summary>Whether one of the formulas, or a factor or summand in one, is known to be a number.</summary>
    public bool Contains(Formula part) => KindOf(part) is Kind.Scalar { IsOperator: false };
}
