using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Manuscripts.Definitions;

/// <summary>A definition as the document writes it. That of a letter has a head with no places.</summary>
internal sealed class Learnt(Head head, Side body, Equation source)
{
    public Head Head => head;

    public Side Body => body;

    public Equation Source => source;

    public Place Place => source.Place;

    public string Name => head.Shape.Name;
}

/// <summary>A definition with its functions looked up, as a <c>let</c> can state it.</summary>
/// <param name="Word">Its name among all definitions of the document.</param>
/// <param name="Head">Its head, after substitutions such as x = cos θ.</param>
/// <param name="Body">Its formula in the parameters of that head.</param>
/// <param name="Basis">What it rests on.</param>
internal sealed record Meaning(string Word, Head Head, Formula Body, Basis Basis)
{
    /// <summary>The letters that it takes from the place where it is used.</summary>
    public IReadOnlyList<string> Implied { get; init; } = [];
}

/// <summary>Something that a reading takes for granted.</summary>
/// <param name="Text">In words that follow "it rests on the guess that".</param>
/// <param name="Yields">Whether a small correction that holds under it settles it.</param>
/// <param name="Key">Another display that holds under a guess with the same key settles it; null if none does.</param>
internal sealed record Guess(string Text, bool Yields = false, string? Key = null)
{
    /// <summary>Another pattern for an ellipsis is itself a small correction, so none settles that guess.</summary>
    public static Guess OfConvention(string text) => new(text, Yields: !text.StartsWith(Ellipses.Reading, StringComparison.Ordinal), Key: text);
}

/// <summary>What a formula needs beside itself.</summary>
internal sealed class Basis
{
    /// <summary>The definitions that it uses, each after those that it uses in turn.</summary>
    public List<Learnt> Used { get; } = [];

    public List<Guess> Guesses { get; } = [];

    /// <summary>The conditions of those definitions, at its arguments.</summary>
    public List<Condition> Requires { get; } = [];

    /// <summary>The functions that nothing defines, each as the left side of a <c>let</c>, by name and number of arguments.</summary>
    public Dictionary<(string Name, int Count), string> Missing { get; } = [];

    /// <summary>Any other reason why it has no meaning.</summary>
    public string? Fault { get; set; }

    public bool IsComplete => Fault is null && Missing.Count == 0;

    /// <summary>Takes on all of another basis but its conditions.</summary>
    public void Include(Basis other)
    {
        Used.AddRange([.. other.Used.Except(Used)]);
        Guesses.AddRange([.. other.Guesses.Except(Guesses)]);
        other.Missing.ToList().ForEach(missing => Missing.TryAdd(missing.Key, missing.Value));
        Fault ??= other.Fault;
    }
}
