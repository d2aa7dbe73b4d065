namespace AsepProofs.Asep;

/// <summary>Runs the method that was asked for, or under <see cref="SolverMethod.Auto"/> the cheapest one that succeeds.</summary>
internal static class MethodChoice
{
    /// <summary>After a failure, <see cref="SolverMethod.Auto"/> tries no method that is expected to take more seconds than this.</summary>
    private const double FallbackSeconds = 600;

    public static string Describe(this SolverMethod method) => method.ToString().ToLowerInvariant();

    /// <exception cref="InputException">The method asked for, or every method, is out of its range.</exception>
    /// <exception cref="NotReachedException">No method in range reaches the result.</exception>
    public static T Run<T>(SolverMethod asked, IReadOnlyList<Candidate<T>> candidates)
    {
        var valid = candidates.Where(candidate => candidate.Refusal is null).OrderBy(candidate => candidate.Cost()).ToList();
        if (asked != SolverMethod.Auto)
        {
            var chosen = candidates.FirstOrDefault(candidate => candidate.Name == asked) ?? throw new InputException($"there is no method '{asked}'");
            var advice = valid.Count > 0 ? $"use the method {valid[0].Name.Describe()}" : "no other method reaches this either";
            return chosen.Refusal is null ? chosen.Compute() : throw new InputException($"the method {asked.Describe()} {chosen.Refusal}; {advice}");
        }

        if (valid.Count == 0)
        {
            throw new InputException("no method reaches this: " + string.Join("; ", candidates.Select(c => $"{c.Name.Describe()} {c.Refusal}")));
        }

        var failures = new List<string>();
        foreach (var candidate in valid.Where((candidate, i) => i == 0 || candidate.Cost() < FallbackSeconds))
        {
            try
            {
                return candidate.Compute();
            }
            catch (NotReachedException failure)
            {
                failures.Add($"{candidate.Name.Describe()}: {failure.Message}");
            }
        }

        throw new NotReachedException(string.Join("; ", failures));
    }

    /// <summary>One method's offer for one request, in the terms of <see cref="ICumulantMethod"/>.</summary>
    internal sealed record Candidate<T>(SolverMethod Name, string? Refusal, Func<double> Cost, Func<T> Compute);
}
