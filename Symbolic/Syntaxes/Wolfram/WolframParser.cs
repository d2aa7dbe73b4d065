using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>
/// The grammar of Mathematica's input form. The result still has Mathematica's names, and an operator that the claim language lacks
/// is a call named by its sign.
/// </summary>
internal sealed class WolframParser(List<Token> tokens)
{
    /// <summary>The call that stands for a chain of relations. Its arguments are the sides, with the sign of each relation between them.</summary>
    public const string Chain = "==";

    private int at;
    private int depth;

    private Token Next => at < tokens.Count ? tokens[at] : new(TokenKind.Sign, "", tokens.Count == 0 ? 0 : tokens[^1].Offset + 1);

    /// <summary>The expressions of a text, which semicolons separate.</summary>
    public static List<Formula> Parse(string text)
    {
        var parser = new WolframParser(WolframLexer.Split(text));
        var expressions = new List<Formula>();
        do
        {
            expressions.Add(parser.Expression());
        }
        while (parser.Skip(";") && parser.Next.Text != "");

        return parser.Next.Text == "" ? expressions : throw parser.Unexpected();
    }

    private bool Skip(string sign)
    {
        var isNext = Next is { Kind: TokenKind.Sign } token && token.Text == sign;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private FormulaException Unexpected() => new(
        Next.Text switch
        {
            "" => tokens.Count == 0 ? "the formula is empty" : "the formula ends too early",
            ")" or "]" or "}" => $"'{Next.Text}' has no opening bracket to match",
            "!!" => "a double factorial is not read: write it as a product",
            _ => $"unexpected '{Next.Text}'",
        },
        Next.Offset);

    private Formula Nested(Func<Formula> read)
    {
        var formula = ++depth <= Limits.BracketDepth + 1 ? read() : throw FormulaReader.TooDeep(Next.Offset);
        depth--;
        return formula;
    }

    private Formula Expression() => Nested(() =>
    {
        var formula = Infix("/.", () => Infix("->", () => Infix("||", () => Infix("&&", () => Infix("∈", () => Infix("|", Relations))))));
        while (Skip("//"))
        {
            formula = Applied(Atom(), [formula]);
        }

        return Next is { Text: "=" or ":=" } sign && Skip(sign.Text) ? new Call(sign.Text, [formula, Expression()]) { Offset = sign.Offset } : formula;
    });

    private Formula Infix(string sign, Func<Formula> operand)
    {
        var formula = operand();
        for (var offset = Next.Offset; Skip(sign); offset = Next.Offset)
        {
            formula = new Call(sign, [formula, operand()]) { Offset = offset };
        }

        return formula;
    }

    private Formula Relations()
    {
        var offset = Next.Offset;
        List<Formula> parts = [Sum()];
        while (Next.Text is "==" or "!=" or "<" or "<=" or ">" or ">=")
        {
            parts.AddRange(new Symbol(tokens[at++].Text), Sum());
        }

        return parts is [var only] ? only : new Call(Chain, parts) { Offset = offset };
    }

    private Formula Sum()
    {
        var sum = Product();
        while (Next.Text is "+" or "-")
        {
            sum = tokens[at++].Text == "+" ? sum + Product() : sum - Product();
        }

        return sum;
    }

    /// <summary>A space multiplies as * does, so a/b c is (a/b)·c.</summary>
    private Formula Product()
    {
        var product = Dotted();
        while (Next.Kind != TokenKind.Sign || Next.Text is "*" or "/" or "(" or "{")
        {
            var divides = !Skip("*") && Skip("/");
            product = divides ? product / Dotted() : product * Dotted();
        }

        return product;
    }

    private Formula Dotted()
    {
        var product = Signed();
        while (Next is { Text: "." or "**" } sign && Skip(sign.Text))
        {
            product = new Call(sign.Text == "." ? "Dot" : "NonCommutativeMultiply", [product, Signed()]) { Offset = sign.Offset };
        }

        return product;
    }

    private Formula Signed()
    {
        var minuses = 0;
        while (Next.Text is "-" or "+")
        {
            minuses += tokens[at++].Text == "-" ? 1 : 0;
        }

        var value = Postfixed();
        value = Skip("^") ? value.Pow(Nested(Signed)) : value;
        return Enumerable.Range(0, minuses).Aggregate(value, (formula, _) => -formula);
    }

    /// <summary>f@x! is (f@x)!, so the operand of @ takes no factorial.</summary>
    private Formula Postfixed(bool takesFactorial = true)
    {
        var value = Atom();
        while (Next is var sign && (sign.Text is "[" or "@" or "@@" || (sign.Text == "!" && takesFactorial)))
        {
            at++;
            value = sign.Text switch
            {
                "[" when Skip("[") => new Call("Part", [value, .. Items(sign, "]")]) { Offset = Skip("]") ? sign.Offset : throw Unexpected() },
                "[" => Applied(value, Items(sign, "]")),
                "!" => Calls.Of("Factorial", value),
                "@" => Applied(value, [Nested(() => Postfixed(takesFactorial: false))]),
                _ => new Call("Apply", [value, Nested(() => Postfixed(takesFactorial: false))]) { Offset = sign.Offset },
            };
        }

        return value;
    }

    private static Call Applied(Formula head, IReadOnlyList<Formula> arguments) => head switch
    {
        Symbol name => new(name.Name, arguments) { Offset = name.Offset },
        Call("Inactive", [Symbol name]) => Applied(name, arguments),
        _ => throw new FormulaException($"{head.Abridged()} is not the name of a function", head.Offset),
    };

    private Formula Atom()
    {
        var token = Next.Kind != TokenKind.Sign || Next.Text is "(" or "{" ? tokens[at++] : throw Unexpected();
        return token switch
        {
            { Kind: TokenKind.Number } => FormulaReader.NumberAt(token.Text, token.Offset),
            { Kind: TokenKind.Name } => new Symbol(token.Text) { Offset = token.Offset },
            { Text: "{" } => new ListOf(Items(token, "}")) { Offset = token.Offset },
            _ => Items(token, ")") is [var only] ? only : throw new FormulaException("round brackets hold one expression; a function takes square ones, as in f[x, y]", token.Offset),
        };
    }

    private List<Formula> Items(Token opening, string close)
    {
        var items = new List<Formula>();
        if (Skip(close))
        {
            return items;
        }

        do
        {
            items.Add(Expression());
        }
        while (Skip(","));

        return Skip(close) ? items : throw (Next.Text is "" or ")" or "]" or "}" ? new FormulaException($"'{opening.Text}' is never closed", opening.Offset) : Unexpected());
    }
}
