namespace AsepProofs.Numeric.Sampling;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, its stream is fixed for every runtime, so snapshots repeat.</summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong state = seed;

    public ulong Seed { get; } = seed;

    /// <summary>An independent stream that depends on the seed and the label alone, not on what has been drawn.</summary>
    public SeededRandom Fork(string label) =>
        new(label.Aggregate(Mix(Seed + 0x632BE59BD9B4E019), (hash, letter) => Mix(hash + letter)));

    public ulong NextWord() => Mix(state += 0x9E3779B97F4A7C15);

    /// <summary>An integer from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    public int Next(int low, int high) => (int)(low + (long)(NextWord() % (ulong)((long)high - low + 1)));

    /// <summary>A real number in [low, high).</summary>
    public double NextDouble(double low = 0, double high = 1) => low + (high - low) * Math.ScaleB(NextWord() >> 11, -53);

    private static ulong Mix(ulong z)
    {
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
        z = (z ^ z >> 27) * 0x94D049BB133111EB;
        return z ^ z >> 31;
    }
}
