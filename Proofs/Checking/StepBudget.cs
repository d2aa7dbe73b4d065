using AsepProofs.Symbolic;

namespace AsepProofs.Proofs.Checking;

/// <summary>Counts the work of a proof in steps, each about one product of two monomials, so that a verdict is the same on any machine.</summary>
internal sealed class StepBudget(long steps, StepBudget? whole = null)
{
    private bool isLifted;

    public long Spent { get; private set; }

    public bool IsSpent => Spent > steps || whole?.IsSpent == true;

    /// <summary>The budget of the whole proof.</summary>
    public StepBudget Root => whole?.Root ?? this;

    public bool Affords(long count) => count <= steps - Spent && whole?.Affords(count) != false;

    /// <summary>A part of this budget. What it spends is spent here too.</summary>
    public StepBudget Share(long most) => new(most, this);

    /// <summary>Ends the limit, once a proof is complete. Writing it out repeats some of its arithmetic.</summary>
    public void Lift() => Root.isLifted = true;

    /// <exception cref="BudgetException">The steps are used up.</exception>
    public void Spend(long count)
    {
        Spent += count;
        whole?.Spend(count);
        if (Spent > steps && !Root.isLifted)
        {
            throw new BudgetException($"the search takes more than {steps} steps");
        }
    }
}
