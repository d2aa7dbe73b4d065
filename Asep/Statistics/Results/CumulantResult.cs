namespace AsepProofs.Asep;

/// <summary>The first cumulants of the current.</summary>
/// <param name="Method">The method that gave them; never <see cref="SolverMethod.Auto"/>.</param>
/// <param name="Cumulants">E′(0), E″(0) and so on.</param>
public sealed record CumulantResult(SolverMethod Method, IReadOnlyList<Quantity> Cumulants);
