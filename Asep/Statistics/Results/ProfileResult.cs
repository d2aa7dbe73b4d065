namespace AsepProofs.Asep;

/// <summary>The steady-state density profile.</summary>
/// <param name="Method">What gave it: "matrix Ansatz", "product measure" where no current flows, or "uniform" on the ring.</param>
/// <param name="Densities">The chance that each site is full, from the left.</param>
public sealed record ProfileResult(string Method, IReadOnlyList<Quantity> Densities);
