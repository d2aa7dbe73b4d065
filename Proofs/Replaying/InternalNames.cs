using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Replaying;

/// <summary>The checker's own spelling of the names in a derivation. It is learnt by laying each goal beside its statement.</summary>
internal sealed class InternalNames
{
    private readonly Dictionary<string, string> variables = [];
    private readonly Dictionary<string, string> functions = [];

    public void Learn(string own, string written) => variables[written] = own;

    public void Learn(Formula own, Formula written)
    {
        switch (own, written)
        {
            case (Symbol a, Symbol b):
                Learn(a.Name, b.Name);
                break;
            case (FreeCall a, FreeCall b):
                functions[b.Name] = a.Name;
                break;
            case (Binder a, Binder b):
                Learn(a.Variable, b.Variable);
                break;
        }

        own.Children.Zip(written.Children).ToList().ForEach(pair => Learn(pair.First, pair.Second));
    }

    public string Of(string name) => variables.GetValueOrDefault(name, name);

    public string OfFunction(string name) => functions.GetValueOrDefault(name, name);

    /// <summary>The formula with the checker's free functions and conditions. Its variables keep their names.</summary>
    public Formula Of(Formula formula) => formula.Rewrite(node => node switch
    {
        FreeCall call => new FreeCall(OfFunction(call.Name), call.Children),
        Call(Judgement.When, var parts) => new Call(AddendReader.Where, parts),
        _ => node,
    });

    public Dictionary<string, Formula> Of(IEnumerable<Assignment> values) => values.ToDictionary(one => one.Name, one => Of(one.Value));

    /// <summary>Whether a formula of the checker is one of the derivation, whatever their bound variables are called.</summary>
    public bool AreAlike(Formula own, Formula written) => own.Canonical().Equals(Of(written).Canonical());
}
