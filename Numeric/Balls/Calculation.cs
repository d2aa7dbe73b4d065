using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Numeric.Balls;

/// <summary>A formula with values for its variables, evaluated again with more precision until its digits are certain.</summary>
internal sealed class Calculation
{
    /// <summary>Steps for all attempts together: some ten seconds.</summary>
    private const long Budget = 60_000_000;

    /// <summary>Bits for mild cancellation, which cost far less than a second attempt.</summary>
    private const int SpareBits = 28;

    /// <summary>The precision past which cancellation is no longer fought.</summary>
    private const int MostBits = 1 << 20;

    /// <summary>The precision up to which a part that looks like 0 is pursued. A whole value or a divisor gets eight times as much.</summary>
    private const int PatienceBits = 1_500;

    /// <summary>The steps that each further attempt at such a 0 may take.</summary>
    private const long PatienceBudget = 3_000_000;

    private readonly Library library;
    private readonly Formula formula;
    private readonly List<(string Name, Formula Value)> settings = [];

    public Calculation(Library library, string text, IEnumerable<KeyValuePair<string, string>>? variables, FormulaSyntax syntax = FormulaSyntax.Plain)
    {
        ArgumentNullException.ThrowIfNull(text);
        this.library = library;
        var written = new Dictionary<string, string>();
        foreach (var (name, value) in variables ?? [])
        {
            var symbol = Read(name, "the name of a variable", FormulaParser.Parse) as Symbol ?? throw new InputException($"'{name}' is not the name of a variable");
            if (!written.TryAdd(symbol.Name, value))
            {
                throw new InputException($"the variable '{symbol.Name}' is given twice");
            }
        }

        var resolver = new Resolver(library, [], written.Keys, []);
        Formula Resolve(string source) => resolver.Resolve(FormulaParser.Parse(source));
        var values = written.Select(v => new Definition(v.Key, [], Read(v.Value, $"the value of {v.Key}", FormulaParser.Parse)));
        var vocabulary = new Vocabulary(library) { Variables = written.Keys.ToHashSet(), Definitions = [.. values] };
        var (tree, conventions) = Read(text, "the formula", source => FormulaReader.Expression(source, syntax, vocabulary, FormulaReader.AsFlag));
        formula = Read(text, "the formula", _ => resolver.Resolve(tree));
        Order(formula, written.ToDictionary(v => v.Key, v => Read(v.Value, $"the value of {v.Key}", Resolve)), []);
        Warnings = [.. conventions.Select(convention => $"read so that {convention}"), .. CheckMeaning(resolver)];
    }

    /// <summary>What has a meaning, but probably not the intended one.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public FormulaValue Decimals(int digits)
    {
        if (digits is < 1 or > Calculator.MostDigits)
        {
            throw new InputException($"the number of digits must be from 1 to {Calculator.MostDigits}, not {digits}");
        }

        // An integral pays for each bit with more nodes.
        var spare = formula.Nodes().Any(node => node.Is(Traits.Integrates)) ? SpareBits / 7 : SpareBits;
        var first = new WorkingPrecision(WorkingPrecision.BitsFor(digits) + spare, budget: Budget);
        var patience = Math.Max(PatienceBits, 2 * first.Bits);
        FormulaValue? best = null;
        UndefinedException? doubt = null;
        for (var precision = first; precision.Bits <= MostBits; precision = precision.Raised(4 * precision.Bits + (1 << 14), best is null ? Budget : PatienceBudget))
        {
            try
            {
                var domain = new BallDomain(precision) { TracesMustConverge = true };
                var value = At(domain);
                Ball[] parts = [value.RealPart, value.ImaginaryPart];
                var open = parts.Where(part => BallText.KnownDigits(part) < digits).ToList();

                // While the error is large, or a part is known not to be 0, more precision is sure to help.
                var isPromising = open.Exists(part => !part.MayBeZero || part.Upper.Exponent > Math.Min(0, value.MayBeZero ? 0 : value.Lower.Exponent) - first.Bits);
                best = isPromising ? null : Describe(parts, digits, open.Count > 0, domain.Unbounded);
                if (best is not null && (open.Count == 0 || precision.Bits >= patience * (value.MayBeZero ? 8 : 1)))
                {
                    return best;
                }

                doubt = null;
            }
            catch (UndefinedException failure)
            {
                doubt = failure.MayBeRounding ? failure : throw new InputException(failure.Description);
                if (precision.Bits >= 8 * patience)
                {
                    break;
                }
            }
            catch (BudgetException) when (best is not null || doubt is not null)
            {
                break;
            }
            catch (BudgetException failure)
            {
                throw new NotReachedException($"{digits} digits are out of reach: {(precision == first ? "" : "terms cancel, and ")}{failure.Message}");
            }
        }

        return best ?? throw new NotReachedException(doubt?.Description ?? $"{digits} digits are out of reach: terms cancel to more than {MostBits} bits");
    }

    public FormulaValue Fractions()
    {
        try
        {
            return At(new(new(64, Limits.PowerBits, Budget) { KeepsFractions = true }) { TracesMustConverge = true }).Exact is { } value
                ? new($"{value.Real}", $"{value.Imaginary}")
                : throw new NotReachedException("the value is not known to be a fraction: only a finite formula in fractions has an exact value");
        }
        catch (UndefinedException failure)
        {
            throw failure.MayBeRounding ? new NotReachedException(failure.Description) : new InputException(failure.Description);
        }
        catch (BudgetException failure)
        {
            throw new NotReachedException($"an exact value is out of reach: {failure.Message}");
        }
    }

    private static T Read<T>(string text, string what, Func<string, T> read)
    {
        try
        {
            return read(text);
        }
        catch (FormulaException fault)
        {
            throw new InputException($"in {what}, at character {fault.Offset + 1}: {fault.Message}");
        }
    }

    private static FormulaValue Describe(Ball[] parts, int digits, bool isOpen, Binder? unbounded) => new(BallText.Decimal(parts[0], digits), BallText.Decimal(parts[1], digits))
    {
        IsRigorous = unbounded is null,
        Note = unbounded is not null ? $"this is only an estimate: no bound is known for the tail of {unbounded.Abridged()}"
            : isOpen ? "a part written 0e-N cannot be told from 0: it is below 1e-N"
            : null,
    };

    /// <summary>Lists the variables that a formula needs, each after those that its value uses.</summary>
    private void Order(Formula user, Dictionary<string, Formula> values, List<string> waiting)
    {
        var names = user.FreeNames();
        if (names.Except(values.Keys).ToList() is [var first, ..] unset)
        {
            throw new InputException(unset.Count == 1
                ? $"the variable '{first}' has no value{(first == "i" ? ": the imaginary unit is I" : "")}"
                : $"the variables {string.Join(", ", unset.Select(name => $"'{name}'"))} have no values");
        }

        foreach (var name in names.Where(name => !settings.Exists(setting => setting.Name == name)))
        {
            Order(values[name], values, waiting.Contains(name) || waiting.Count > Limits.BracketDepth
                ? throw new InputException($"the value of '{name}' is given through itself, or through too many others")
                : [.. waiting, name]);
            settings.Add((name, values[name]));
        }
    }

    /// <summary>Gives a kind to each variable and to the formula.</summary>
    /// <returns>The warnings.</returns>
    private List<string> CheckMeaning(Resolver resolver)
    {
        var (kinds, warnings) = (new Dictionary<string, Kind>(), new List<string>());
        var checker = new KindChecker(library, name => kinds[name]);
        var order = new ArgumentOrder(library, resolver, checker, new Symbol("q"));
        foreach (var (name, value) in settings.Append(("", formula)))
        {
            string Describe(Formula part, string message)
            {
                var origin = resolver.OriginOf(part, value)!;
                return $"in {(name == "" ? "the formula" : $"the value of {name}")}, at character {origin.Offset + 1}: in {origin.Written.Abridged()}: {message}";
            }

            try
            {
                kinds[name] = checker.Check(value);
                warnings.AddRange(order.Doubts(value).Select(found => Describe(found.Call, found.Doubt)));
            }
            catch (MeaningException fault)
            {
                throw new InputException(Describe(fault.Where, fault.Message));
            }
        }

        return warnings;
    }

    private Ball At(BallDomain domain)
    {
        var point = new Dictionary<string, Value<Ball>>();
        foreach (var (name, value) in settings)
        {
            point[name] = new Evaluator<Ball>(library, domain, point).Evaluate(value);
        }

        var evaluator = new Evaluator<Ball>(library, domain, point);
        return evaluator.Evaluate(formula) is var result and not (Value<Ball>.Grid or Value<Ball>.List)
            ? evaluator.Arithmetic.ToScalar(result)
            : throw new InputException("the value is a matrix or a list, not a number: take one entry with entry(m, row, column)");
    }
}
