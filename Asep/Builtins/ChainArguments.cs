using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Asep.Builtins;

/// <summary>The arguments that built-ins of a whole chain share.</summary>
internal static class ChainArguments
{
    public const int LargestDimension = 64;

    /// <summary>e^(−μᵢ) for i = 0 to L. A single μ is μ₀, and the others are then 0.</summary>
    public static IReadOnlyList<T> Fugacities<T>(this Arguments<T> arguments) where T : IRing<T> => arguments.Value("mu") switch
    {
        Value<T>.List list when list.Items.Count == arguments.Sites() + 1 => [.. list.Items.Select(mu => arguments.Fugacity(mu))],
        Value<T>.List => throw new InputException("a list in place of mu needs L + 1 entries, for the bonds 0 to L"),
        var mu => [arguments.Fugacity(mu), .. Enumerable.Repeat(arguments.Domain.One, arguments.Sites())],
    };
}
