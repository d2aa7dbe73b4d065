using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Printing.Prose;

namespace AsepProofs.Proofs.Printing;

/// <summary>Writes a proof about a chain: its matrix product, the relation on one or two sites, and how that closes at the ends.</summary>
internal sealed class MatrixProductWriter(Step.Chain chain, Prose prose, Shorthand shorthand)
{
    /// <summary>A matrix with more entries is written as a sum of matrix units.</summary>
    private const int MostWrittenOut = 64;

    private const int MostInARow = 400;

    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Symbol L = new("L");

    private readonly string x = shorthand.Named("X"), y = shorthand.Named("Y"), z = shorthand.Named("Z"), c = shorthand.Named("c");
    private readonly Symbol left = new(shorthand.Named("l")), right = new(shorthand.Named("r"));
    private readonly Symbol s = new(shorthand.Named("s")), t = new(shorthand.Named("t")), u = new(shorthand.Named("u"));

    private bool hasUnits;

    public List<Passage> Steps()
    {
        List<Passage> steps = chain.Parts is [var only]
            ? Steps(only)
            : [.. chain.Parts.Select((part, i) => prose.Say($"For entry {i} on the auxiliary space:") with { Inner = Steps(part) })];
        var unit = At(shorthand.Named("e"), s, t);
        return hasUnits ? [prose.Say($"Write {unit} for the matrix with 1 in row {s} and column {t}, counting from 0."), .. steps] : steps;
    }

    private List<Passage> Steps(ChainPart part)
    {
        if (part.Product.States == 0)
        {
            return [prose.Say($"Multiplied out site by site, the two sides are the same matrix product.")];
        }

        List<Passage> steps = [.. part.Rotations.Select(Rotation)];
        if (part.Relation is not { } relation)
        {
            return [.. steps, Product(part.Product), .. part.Restrictions.SelectMany(Restrict)];
        }

        // The restrictions only choose a basis, so the relation is given on the fewest states.
        var product = part.Restrictions.Count == 0 ? part.Product : part.Restrictions[^1].Result;
        return [.. steps, Product(product), .. Telescope(relation, product)];
    }

    private Passage Rotation(Partition partition)
    {
        var sum = partition.J.Zip(partition.K, (j, k) => j * k).Aggregate((a, b) => a + b);
        return prose.Say($"Put this into one term of the trace, and move each second factor round to the front:", Equal(sum, Formula.Of(1)));
    }

    private Passage Product(MatrixProduct product)
    {
        var trace = chain.Traced > 0 ? ", traced over the ladders" : "";
        var marks = chain.Marks.Select(name => new Symbol(name)).ToList();
        var marked = marks.Count == 0 ? null : (FormattableString)$", and then for {marks} says by 1 or 0 whether that is the site";
        var varies = product.Sites.SelectMany(site => site.Entries).Any(entry => entry.Value.FreeNames().Contains(chain.Site));
        var site = varies ? (FormattableString)$" The number of the site is {new Symbol(chain.Site)}." : null;
        Comparison[] matrices =
        [
            Equal(left, Matrix(1, product.States, product.Left)),
            .. product.Sites.Select(one => Equal(At(x, Name(one.Letter)), Matrix(product.States, product.States, one.Entries))),
            Equal(right, Matrix(product.States, 1, Transposed(product.Right))),
        ];
        return prose.Say(
            $"Each entry of the difference of the sides is a row {left}, times a matrix {At(x, s)} for each site, times a column {right}{trace}. Here {s} gives the row and the column on that site{marked}.{site}")
            with
        { Inner = [prose.Say($"They have {product.States} states, and a matrix that is not listed is 0:", matrices)] };
    }

    private IEnumerable<Formula> Name(SiteEntry letter) =>
        [Formula.Of(letter.Row), Formula.Of(letter.Column), .. chain.Marks.Select((_, bit) => Formula.Of(letter.Marks >> bit & 1))];

    private List<Passage> Restrict(Restriction step)
    {
        var (basis, matrix) = (new Symbol(z), Matrix(step.Pivots.Count, step.Z.Select(entry => entry.Column + 1).DefaultIfEmpty().Max(), step.Z));
        var (start, end, mirror) = step.FromRight ? (right, left, "Read the chain from the right, with all matrices transposed. ") : (left, right, "");
        var varies = step.Z.Any(entry => entry.Value.FreeNames().Contains(chain.Site)) ? " at the site before, and gives it at this one" : "";
        var relation = prose.Say(
            $"{mirror}Let {basis} be the matrix below, with further columns of zeros. The vector {start} is a combination of its rows. So is every row of {basis * At(x, s)}, for each {s}{(varies == "" ? "" : ", where a site takes it")}{varies}.")
            with
        { Inner = [prose.Say($"The coefficients are the entries in the columns {step.Pivots}:", Equal(basis, matrix))] };
        return step.Result.States > 0 ? [relation, Product(step.Result)]
            : [relation, prose.Say($"So this holds after any number of sites. The rows that are reached give 0 with {end}, and so every entry is 0 for every {L}.")];
    }

    private List<Passage> Telescope(Telescope relation, MatrixProduct product)
    {
        if (relation is { Strands: [], Depth: 0 } && relation.Head + relation.Tail == 1)
        {
            return [prose.Say($"By the relations, {(relation.Head > 0 ? left * At(x, s) : At(x, s) * right)} is 0 for every {s}. So every entry is 0 for every {L}.")];
        }

        // A word stands for the product of its sites.
        Formula[] word = relation.Depth == 0 ? [] : [u], tail = relation.Tail == 0 ? [] : [t], head = relation.Head == 0 ? [] : [s];
        Formula Sites(Formula[] letters) => letters is [var only] ? At(x, only) : Formula.Of(1);
        var local = relation.Depth switch
        {
            0 => Equal(At(x, s) * At(z), At(z) * At(y, s)),
            1 => Equal(At(x, s) * At(z, t), At(z, s) * At(y, t)),
            _ => Equal(At(x, s) * At(z, u, t), At(z, s, u) * At(y, t)),
        };
        var (several, sites) = (relation.Strands.Count > 1 ? "the sum, over the solutions, of " : "", relation.Head + relation.Depth + relation.Tail);
        var start = left * Sites(head) * At(z, word);
        return
        [
            prose.Say($"By the relations of the operators, there is a local relation for all entries of the sites:", local) with
            {
                Inner = [.. relation.Strands.Select(strand => prose.Say($"A solution:", Solution(strand, relation, product)))],
            },
            prose.Say($"Take the last {relation.Depth + relation.Tail} of the sites. Their product {Sites(word) * Sites(tail) * right} is {several}{At(z, word) * At(c, tail)}."),
            chain.Traced > 0
                ? prose.Say($"The relation carries {At(z)} to the left end, and {At(c)} moves round the trace. There {several}{At(c, tail) * start} is 0, with {relation.Head} sites before it.")
                : prose.Say($"The relation carries {At(z)} to the left end. There {start} is 0, with {relation.Head} sites before it."),
            prose.Say($"So every entry is 0 on {sites} sites or more. Any shorter chain that the conditions admit is multiplied out."),
        ];
    }

    private IEnumerable<Comparison> Solution(Strand strand, Telescope relation, MatrixProduct product)
    {
        var letters = product.Sites.Select(site => site.Letter).ToList();
        IEnumerable<Formula> Word(int number, int length) => length == 0 ? [] : Word(number / letters.Count, length - 1).Concat(Name(letters[number % letters.Count]));
        var columns = strand.Z.ToLookup(entry => entry.Row, entry => entry with { Row = entry.Column, Column = 0 });
        return
        [
            .. strand.Y.Select((value, i) => Equal(At(y, Word(i, 1)), value)),
            .. Enumerable.Range(0, (int)Math.Pow(letters.Count, relation.Depth)).Select(i => Equal(At(z, Word(i, relation.Depth)), Matrix(product.States, 1, columns[i]))),
            .. strand.C.Select((value, i) => Equal(At(c, Word(i, relation.Tail)), value)),
        ];
    }

    private static IEnumerable<Entry> Transposed(IEnumerable<Entry> entries) => entries.Select(entry => entry with { Row = entry.Column, Column = entry.Row });

    private Formula Matrix(int rows, int columns, IEnumerable<Entry> entries)
    {
        if (rows * columns is > MostWrittenOut or 0)
        {
            hasUnits = true;
            var terms = entries.Select(entry => entry.Value * At(shorthand.Named("e"), Formula.Of(entry.Row), Formula.Of(entry.Column)));
            return Total([.. terms.DefaultIfEmpty(Zero)]);
        }

        var values = entries.ToDictionary(entry => (entry.Row, entry.Column), entry => entry.Value);
        ListOf Row(int i) => new([.. Enumerable.Range(0, columns).Select(j => values.GetValueOrDefault((i, j), Zero))]);
        return new ListOf([.. Enumerable.Range(0, rows).Select(Row)]);
    }

    /// <summary>A sum. One that would be past the limit on the depth of a formula is bracketed into parts.</summary>
    private static Formula Total(Formula[] terms) => terms.Length <= MostInARow
        ? terms.Aggregate((a, b) => a + b)
        : Total([.. terms.Chunk(MostInARow).Select(part => new FreeCall("", [Total(part)]))]);
}
