namespace AsepProofs.Tests;

/// <summary>Property tests whose every case follows from a fixed seed.</summary>
internal static class Seeded
{
    public static CsCheck.Gen<T> OneOf<T>(params T[] values) => CsCheck.Gen.Select(CsCheck.Gen.Int[0, values.Length - 1], i => values[i]);

    /// <summary>CsCheck's own <c>Sample</c> seeds only the first case, so the cases are drawn here.</summary>
    public static void Check<T>(this CsCheck.Gen<T> generator, Action<T> property, int cases = 100)
    {
        var source = new CsCheck.PCG(1, 2014);
        for (var i = 0; i < cases; i++)
        {
            var value = generator.Generate(source, null, out _);
            Assert.That(() => property(value), Throws.Nothing, () => $"case {i}: {value}");
        }
    }
}
