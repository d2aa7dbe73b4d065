namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>The root of every theorem.</summary>
/// <param name="Name">The name under which the theorem is cited.</param>
internal sealed record Existence(string Name) : Rule
{
    public bool IsClassical { get; init; }

    public override Reduction Apply(Sequent goal, StepBudget budget) => new(goal with { });
}
