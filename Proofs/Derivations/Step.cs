using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Derivations;

/// <summary>A rule with its data. These are the general ones; those for sums and for chains are in the other parts of this type.</summary>
/// <param name="Rule">The name of the rule.</param>
internal abstract partial record Step(string Rule) : IDatum
{
    public virtual IEnumerable<(string Name, object? Value)> Fields => [];

    public virtual IEnumerable<Citation> Citations => [];

    /// <summary>The root of every theorem. The first premise is its equation, and the others show that limits and inverses exist.</summary>
    /// <param name="Name">The id of the claim, or the name of a classical theorem.</param>
    /// <param name="Needs">What the sides need in order to exist, and why each is met.</param>
    /// <param name="Inverses">The inverses that the proof supplies.</param>
    public sealed record Existence(string Name, IReadOnlyList<Need> Needs, IReadOnlyList<Inverse> Inverses) : Step("existence")
    {
        /// <summary>Whether it is one of the theorems that any proof may cite, and so no claim.</summary>
        public bool IsClassical { get; init; }

        /// <summary>Other terms for series, from which their convergence is read.</summary>
        public IReadOnlyList<Comparison> Terms { get; init; } = [];

        /// <summary>Functions that stand in for those under a logarithmic derivative.</summary>
        public IReadOnlyList<SecondOrder> Neighbours { get; init; } = [];

        public override IEnumerable<(string, object?)> Fields =>
            [("name", Name), ("needs", Needs), ("inverses", Inverses), ("terms", Terms), ("neighbours", Neighbours)];
    }

    /// <summary>The sides are one rational function, or one matrix of them.</summary>
    public sealed record NormalForm() : Step("normal form");

    /// <summary>The cases Form ≥ 0 and Form &lt; 0.</summary>
    public sealed record Cases(Formula Form) : Step("cases")
    {
        public override IEnumerable<(string, object?)> Fields => [("form", Form)];
    }

    /// <summary>No integers meet the conditions.</summary>
    public sealed record NoIntegers() : Step("no integers");

    /// <summary>Values are put for variables. Either the conditions fix them, or <paramref name="Back"/> undoes the change.</summary>
    public sealed record Substitution(IReadOnlyList<Assignment> Values, IReadOnlyList<Assignment> Back) : Step("substitution")
    {
        public override IEnumerable<(string, object?)> Fields => [("values", Values), ("back", Back)];
    }

    /// <summary>Built-ins are replaced by their formulas, except those named.</summary>
    public sealed record Unfolding(IReadOnlyList<string> Closed) : Step("unfolding")
    {
        public override IEnumerable<(string, object?)> Fields => [("closed", Closed)];
    }

    /// <summary>The premises are the case Variable = Start, and the step from Variable to Variable + 1.</summary>
    public sealed record Induction(string Variable, int Start) : Step("induction")
    {
        public override IEnumerable<(string, object?)> Fields => [("variable", Variable), ("start", Start)];
    }

    /// <summary>Strong induction. The premise is the same statement, which its proof may use wherever the measure is smaller.</summary>
    public sealed record Descent(Formula Measure, int Least) : Step("descent")
    {
        public override IEnumerable<(string, object?)> Fields => [("measure", Measure), ("least", Least)];
    }

    /// <summary>Equals are put for equals. The first premise is the result, and each of the others is one replacement.</summary>
    public sealed record Replacement() : Step("replacement");

    /// <summary>The difference of the sides is a combination of relations: the given ones, those of ladders, and instances of theorems.</summary>
    /// <param name="Instances">The theorems used.</param>
    /// <param name="Whole">Whether each matrix is one letter. Otherwise the entries of matrices are compared.</param>
    /// <param name="Solved">The relations between numbers, each solved for one of its parts, which is then replaced everywhere.</param>
    /// <param name="Rewriting">The cofactors of the other relations.</param>
    public sealed record Combination(IReadOnlyList<Citation> Instances, bool Whole, IReadOnlyList<Solution> Solved, Cofactors Rewriting)
        : Step("combination")
    {
        public override IEnumerable<(string, object?)> Fields => [("instances", Instances), ("whole", Whole), ("solved", Solved), .. Rewriting.Fields];

        public override IEnumerable<Citation> Citations => Instances;
    }

    /// <summary>Multiples of theorems about numbers are subtracted. The premise says that the difference of the sides is their sum.</summary>
    public sealed record Subtraction(IReadOnlyList<Multiple> Multiples) : Step("subtraction")
    {
        public override IEnumerable<(string, object?)> Fields => [("multiples", Multiples)];

        public override IEnumerable<Citation> Citations => Multiples.Select(multiple => multiple.Instance);
    }

    /// <summary>Theorems turn the left product into the right one. Each applies from the factor at a position on.</summary>
    public sealed record Restatement(IReadOnlyList<Citation> Instances, IReadOnlyList<int> Positions) : Step("restatement")
    {
        /// <summary>The whole product after each theorem.</summary>
        public IReadOnlyList<Formula> Products { get; init; } = [];

        public override IEnumerable<(string, object?)> Fields => [("instances", Instances), ("positions", Positions), ("products", Products)];

        public override IEnumerable<Citation> Citations => Instances;
    }

    /// <summary>With every word in normal order, the premise has the operators as commuting letters.</summary>
    public sealed record Ordering() : Step("ordering");

    /// <summary>The first premise has a free function for each family of matrices. The others say that any two families commute.</summary>
    public sealed record CommutingImage(IReadOnlyList<Member> Members) : Step("commuting matrices")
    {
        public override IEnumerable<(string, object?)> Fields => [("members", Members)];
    }

    /// <summary>The premise has a free function of the same name for each built-in.</summary>
    public sealed record Abstraction() : Step("abstraction");

    /// <summary>Two series are equal term by term.</summary>
    public sealed record EqualTerms() : Step("equal terms");

    /// <summary>A premise for each entry of a matrix whose sides differ.</summary>
    public sealed record Entries() : Step("entries");

    /// <summary>The premise is the element between two states. Its last integers are the levels of the row, and then those of the column.</summary>
    public sealed record Elements() : Step("elements");

    /// <summary>So many factors are dropped at the left of both sides, and so many more move from the left side to the right.</summary>
    public sealed record LeftFactors(int Common, int Moved) : Step("left factors")
    {
        public override IEnumerable<(string, object?)> Fields => [("common", Common), ("moved", Moved)];
    }

    /// <summary>Roots and logarithms get their values. The first premise is the result, and the others give their arguments.</summary>
    public sealed record PrincipalValues(IReadOnlyList<Comparison> Values) : Step("principal values")
    {
        public override IEnumerable<(string, object?)> Fields => [("values", Values)];
    }

    /// <summary>The derivatives are worked out.</summary>
    public sealed record Differentiation() : Step("differentiation");

    /// <summary>Both sides are power series in the raising operator, which the premise has as a number.</summary>
    public sealed record SeriesInShift() : Step("series in a shift");

    /// <summary>The premise has w(i)/w(i + 1) for the free function w(i).</summary>
    public sealed record SequenceAsRatios(string Function) : Step("sequence as ratios")
    {
        public override IEnumerable<(string, object?)> Fields => [("function", Function)];
    }
}

/// <summary>A number times the difference of the sides of a theorem, perhaps summed over an index from Low to High.</summary>
internal sealed record Multiple(Formula Factor, Citation Instance, string? Index = null, Formula? Low = null, Formula? High = null) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("factor", Factor), ("instance", Instance), ("index", Index), ("low", Low), ("high", High)];
}

/// <summary>A matrix of a goal, as a formula with values put for its variables, and the value of a free function that stands for it.</summary>
internal sealed record Member(Formula Matrix, Formula Family, IReadOnlyList<Assignment> Values, Formula Image) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("matrix", Matrix), ("family", Family), ("values", Values), ("image", Image)];
}
