using System.Collections.Concurrent;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Catalogue;

/// <summary>The formula of one built-in.</summary>
/// <param name="Definition">As it is written.</param>
/// <param name="Abbreviations">The other definitions that it uses, which are not built-ins.</param>
/// <param name="Body">Resolved, with the built-in's parameters as its free names.</param>
internal sealed record PaperObject(Definition Definition, IReadOnlyList<Definition> Abbreviations, Formula Body)
{
    public string Name => Definition.Name;

    public IEnumerable<Definition> Lines => Abbreviations.Prepend(Definition);
}

/// <summary>
/// The formulas of the ASEP's built-ins, from the paper's file of objects. The C# of each built-in is a fast path, which the tests
/// hold equal to its formula.
/// </summary>
internal sealed class ObjectDefinitions
{
    public const string FileName = "objects.toml";

    /// <summary>Ends the name of a built-in's form for a list in place of mu.</summary>
    private const string ForLists = "Bonds";

    /// <summary>The provers open the same calls again and again. So many are kept, which bounds the memory of a long watch.</summary>
    private const int MostRemembered = 20_000;

    private static readonly Lazy<ObjectDefinitions> Loaded = new(() => new(Paper.Resource(FileName)));

    private readonly Dictionary<string, Definition> definitions;
    private readonly ConcurrentDictionary<string, PaperObject> objects = new();
    private readonly ConcurrentDictionary<Formula, Formula?> opened = new();

    /// <param name="text">The text of a file of objects.</param>
    public ObjectDefinitions(string text) =>
        definitions = new Declarations(Table.Parse(FileName, text).Top).Let.ToDictionary(let => let.Value.Name, let => let.Value);

    public static ObjectDefinitions OfPaper => Loaded.Value;

    /// <summary>The paper's formula for a resolved call; see <see cref="FormulaOf"/>.</summary>
    public static Formula? Open(Call call) => OfPaper.FormulaOf(call);

    /// <summary>
    /// The resolved body of a built-in with the call's arguments put in, or null if it has no formula for that call.
    /// The body may call other built-ins. That of <c>t</c> or <c>tper</c> with a variable k stands for 0 at k = 0.
    /// </summary>
    public Formula? FormulaOf(Call call)
    {
        if (opened.TryGetValue(call, out var known) || ObjectOf(call) is not { } defined)
        {
            return known;
        }

        if (opened.Count >= MostRemembered)
        {
            opened.Clear();
        }

        return opened[call] = WithArguments(defined, call);
    }

    /// <summary>The objects that some claims call, each followed by those that its formula calls.</summary>
    public IReadOnlyList<PaperObject> UsedBy(params IEnumerable<Claim> claims)
    {
        var used = new List<PaperObject>();
        void Visit(IEnumerable<Formula> nodes)
        {
            foreach (var call in nodes.OfType<Call>())
            {
                if (ObjectOf(call) is { } defined && !used.Contains(defined))
                {
                    used.Add(defined);
                    var arguments = new CallArguments(call);
                    Visit((arguments.HasListForMu ? defined.Body.Replace("mu", arguments["mu"]) : defined.Body).Nodes());
                }
            }
        }

        var assertions = claims.SelectMany(claim => claim.Holds.Append(claim.Printed)).OfType<Assertion>();
        Visit(assertions.SelectMany(assertion => assertion.Problems).SelectMany(problem => problem.Comparison.Nodes()));
        return used;
    }

    private static Formula? WithArguments(PaperObject defined, Call call)
    {
        var arguments = new CallArguments(call);
        if (call.Name is "t" or "tper" && arguments.Literal("k") == 0)
        {
            return new Call("on", [Formula.Of(0), new ListOf([Formula.Of(1)]), arguments["L"], Formula.Of(2)]);
        }

        return defined.Name.EndsWith(ForLists, StringComparison.Ordinal) ? arguments.IntoBonds(defined.Body) : arguments.Into(defined.Body);
    }

    private PaperObject? ObjectOf(Call call)
    {
        var arguments = new CallArguments(call);
        var name = call.Name switch
        {
            "gauge" => $"gauge{arguments.Literal("ladder")}",
            "Pper" or "Qper" => call.Name,
            _ => arguments.HasListForMu ? call.Name + ForLists : call.Name,
        };
        return definitions.ContainsKey(name) ? Named(name) : null;
    }

    private PaperObject Named(string name) => objects.GetOrAdd(name, _ =>
    {
        var abbreviations = definitions.Values.Where(definition => definition.Name != CallArguments.MuAt && !Problem.Library.Signatures.ContainsKey(definition.Name));
        var resolver = new Resolver(Problem.Library, abbreviations, [], [CallArguments.MuAt]);
        var body = resolver.Resolve(definitions[name].Body);
        return new(definitions[name], [.. abbreviations.Where(resolver.Used.Contains)], body);
    });
}
