namespace AsepProofs.Identities;

/// <summary>A displayed formula of the paper.</summary>
/// <param name="Index">Its position in the paper, from 0.</param>
/// <param name="Key">Its section and its number there, as in <c>II.C-24</c>.</param>
/// <param name="Equations">Its equation numbers; most displays have none.</param>
/// <param name="IsBoxed">Whether the paper boxes it.</param>
internal sealed record Display(int Index, string Key, IReadOnlyList<string> Equations, bool IsBoxed)
{
    public static IReadOnlyList<Display> All { get; } =
    [
        .. Paper.Resource("displays.tsv").Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split('\t'))
            .Select((cells, index) => new Display(index, cells[0], cells[1].Split(',', StringSplitOptions.RemoveEmptyEntries), cells[2] == "yes")),
    ];

    private static Dictionary<string, Display> ByKey { get; } = All.ToDictionary(display => display.Key);

    public string Section => Key[..Key.LastIndexOf('-')];

    /// <summary>The equation numbers in brackets, or nothing.</summary>
    public string Numbers => Equations switch
    {
        [] => "",
        [var only] => $"({only})",
        _ => $"({Equations[0]}-{Equations[^1]})",
    };

    public static Display? Find(string key) => ByKey.GetValueOrDefault(key);
}
