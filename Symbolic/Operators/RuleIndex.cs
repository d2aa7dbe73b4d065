namespace AsepProofs.Symbolic.Operators;

/// <summary>Finds the first rule whose word occurs in a word, by a trie. The list of rules may grow at its end between searches.</summary>
internal sealed class RuleIndex<T>(IReadOnlyList<RewriteRule<T>> rules)
{
    private const int None = int.MaxValue;

    private readonly Node root = new();
    private int indexed;

    public IReadOnlyList<RewriteRule<T>> Rules => rules;

    public RewriteRule<T>? First(string word)
    {
        IndexNewRules();
        var first = root.Rule;
        for (var start = 0; start < word.Length; start++)
        {
            var node = root;
            for (var i = start; i < word.Length && node.After(word[i]) is { } next; i++)
            {
                first = Math.Min(first, next.Rule);
                node = next;
            }
        }

        return first == None ? null : rules[first];
    }

    private void IndexNewRules()
    {
        for (; indexed < rules.Count; indexed++)
        {
            var end = rules[indexed].Word.Aggregate(root, (node, letter) => node.After(letter) ?? node.Add(letter));
            end.Rule = Math.Min(end.Rule, indexed);
        }
    }

    private sealed class Node
    {
        private string letters = "";
        private Node[] children = [];

        /// <summary>The first rule whose word ends here.</summary>
        public int Rule { get; set; } = None;

        public Node? After(char letter) => letters.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var place ? children[place] : null;

        public Node Add(char letter)
        {
            letters += letter;
            children = [.. children, new()];
            return children[^1];
        }
    }
}
