using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Derivations;

/// <summary>Why one matrix product is 0 for every word.</summary>
/// <param name="Rotations">Partitions of 1 that are moved round the trace first.</param>
/// <param name="Product">The matrix product after them.</param>
/// <param name="Restrictions">Each takes it to one on fewer states, with the same values.</param>
/// <param name="Relation">What makes the last of them telescope, if any state is left.</param>
internal sealed record ChainPart(
    IReadOnlyList<Partition> Rotations, MatrixProduct Product, IReadOnlyList<Restriction> Restrictions, Telescope? Relation) : IDatum
{
    public IEnumerable<(string, object?)> Fields =>
        [("rotations", Rotations), ("product", Product), ("restrictions", Restrictions), ("relation", Relation)];
}

/// <summary>One entry of the matrix on a site, and which site variables stand on that site.</summary>
internal sealed record SiteEntry(int Row, int Column, int Marks, int Care) : IDatum
{
    public IEnumerable<(string, object?)> Fields =>
        [("row", Row), ("column", Column), ("marks", Care == 0 ? null : Marks), ("care", Care == 0 ? null : Care)];
}

/// <summary>An entry of a sparse matrix. A vector has all its entries in row 0.</summary>
internal sealed record Entry(int Row, int Column, Formula Value) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("row", Row), ("column", Column), ("value", Value)];
}

/// <summary>The matrix X(s) for one entry s of a site.</summary>
internal sealed record SiteMatrix(SiteEntry Letter, IReadOnlyList<Entry> Entries) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("letter", Letter), ("entries", Entries)];
}

/// <summary>The entry s₁…sL of a matrix on a chain is Left·X(s₁)⋯X(sL)·Right.</summary>
internal sealed record MatrixProduct(int States, IReadOnlyList<Entry> Left, IReadOnlyList<SiteMatrix> Sites, IReadOnlyList<Entry> Right) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("states", States), ("left", Left), ("sites", Sites), ("right", Right)];
}

/// <summary>Operators with Σ J·K = 1, for the part of a trace that holds a state.</summary>
internal sealed record Partition(int State, IReadOnlyList<Formula> J, IReadOnlyList<Formula> K) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("state", State), ("J", J), ("K", K)];
}

/// <summary>
/// Left = c·Z and Z·X(s) = Y(s)·Z, where row i of Z has 1 at its pivot. From the right, the chain is mirrored. The result is c, Y and
/// Z·Right, on the states that lie on a path from end to end.
/// </summary>
internal sealed record Restriction(IReadOnlyList<int> Pivots, IReadOnlyList<Entry> Z, bool FromRight, MatrixProduct Result) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("pivots", Pivots), ("Z", Z), ("fromRight", FromRight), ("result", Result)];
}

/// <summary>
/// X(s)·Z(u t) = Z(s u)·Y(t) for the words u of Depth − 1 letters. With the Tail letters at the right end, X(u)·X(t)·Right = Σ Z(u)·c(t).
/// With the Head letters at the left end, Left·X(v)·Z(u) is 0, or cancels round the trace.
/// </summary>
internal sealed record Telescope(int Head, int Depth, int Tail, IReadOnlyList<Strand> Strands) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("head", Head), ("depth", Depth), ("tail", Tail), ("strands", Strands)];
}

/// <summary>One Y, Z and c. Words are numbered by the letters of the matrix product, with the first as the highest digit.</summary>
/// <param name="Y">One operator for each letter.</param>
/// <param name="Z">Row u is the column Z(u).</param>
/// <param name="C">One operator for each word of the tail.</param>
internal sealed record Strand(IReadOnlyList<Formula> Y, IReadOnlyList<Entry> Z, IReadOnlyList<Formula> C) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("Y", Y), ("Z", Z), ("c", C)];
}
