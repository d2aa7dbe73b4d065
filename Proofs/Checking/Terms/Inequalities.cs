using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>Linear forms that are non-negative, for Fourier-Motzkin elimination. A row holds the coefficients of one, and then its constant.</summary>
internal sealed class Inequalities
{
    private const int MostRows = 200;

    private readonly List<string> variables = [];
    private List<int[]> rows;

    public Inequalities(IReadOnlyList<LinearForm> forms)
    {
        for (var i = 0; i < forms.Count; i++)
        {
            foreach (var (variable, _) in forms[i].Power.Span)
            {
                if (variable != LinearForm.Q && !variables.Contains(variable))
                {
                    variables.Add(variable);
                }
            }
        }

        variables.Sort(string.CompareOrdinal);
        rows = new(forms.Count);
        for (var i = 0; i < forms.Count; i++)
        {
            rows.Add(RowOf(forms[i]));
        }
    }

    public IEnumerable<LinearForm> Forms => rows.Select(row => variables.Index().Aggregate((LinearForm)row[^1], (sum, column) => sum + new LinearForm(Monomial.Of(column.Item, row[column.Index]))));

    /// <summary>Whether eliminating the variables leaves a negative constant.</summary>
    public bool Contradict()
    {
        while (rows.Count > 0 && !rows.Exists(row => row[^1] < 0 && ContentOf(row) == 0))
        {
            Eliminate(CheapestColumn());
        }

        return rows.Count > 0;
    }

    public void Eliminate(string variable)
    {
        if (variables.IndexOf(variable) is >= 0 and var column)
        {
            Eliminate(column);
        }
    }

    private static int ContentOf(int[] row)
    {
        var content = 0;
        for (var i = 0; i < row.Length - 1 && content != 1; i++)
        {
            content = LinearForm.Gcd(content, row[i]);
        }

        return content;
    }

    /// <summary>Divides a row by its content, rounding the constant down, and keeps the stronger of it and a parallel one.</summary>
    private static void Add(List<int[]> rows, int[] row)
    {
        var content = ContentOf(row);
        if (content == 0 && row[^1] >= 0)
        {
            return;
        }

        for (var i = 0; content > 1 && i < row.Length; i++)
        {
            row[i] = row[i] / content - (row[i] % content < 0 ? 1 : 0);
        }

        foreach (var other in rows)
        {
            if (other.AsSpan(..^1).SequenceEqual(row.AsSpan(..^1)))
            {
                other[^1] = Math.Min(other[^1], row[^1]);
                return;
            }
        }

        rows.Add(row);
    }

    /// <summary>The combination with positive factors in which a column cancels.</summary>
    private static int[] Cancel(int[] positive, int[] negative, int column)
    {
        var row = new int[positive.Length];
        for (var i = 0; i < row.Length; i++)
        {
            row[i] = checked(positive[column] * negative[i] - negative[column] * positive[i]);
        }

        return row;
    }

    private int[] RowOf(LinearForm form)
    {
        var row = new int[variables.Count + 1];
        foreach (var (variable, coefficient) in form.Power.Span)
        {
            row[variable == LinearForm.Q ? variables.Count : variables.IndexOf(variable)] = coefficient;
        }

        return row;
    }

    /// <summary>Keeps the rows without a variable, and combines each of its lower bounds with each upper one.</summary>
    private void Eliminate(int column)
    {
        NoProofException.Unless(rows.Count <= MostRows, "the integer variables have too many constraints");
        var next = rows.FindAll(row => row[column] == 0);
        foreach (var lower in rows)
        {
            for (var i = 0; lower[column] > 0 && i < rows.Count; i++)
            {
                if (rows[i][column] < 0)
                {
                    Add(next, Cancel(lower, rows[i], column));
                }
            }
        }

        rows = next;
    }

    /// <summary>The variable whose elimination makes the fewest rows, and of those the one that occurs first.</summary>
    private int CheapestColumn()
    {
        var best = (Pairs: long.MaxValue, FirstRow: 0, Column: -1);
        for (var column = 0; column < variables.Count; column++)
        {
            var (lower, upper, first) = (0L, 0L, -1);
            for (var i = rows.Count - 1; i >= 0; i--)
            {
                var sign = Math.Sign(rows[i][column]);
                (lower, upper, first) = (lower + Math.Max(sign, 0), upper + Math.Max(-sign, 0), sign == 0 ? first : i);
            }

            if (first >= 0 && (lower * upper, first, column).CompareTo(best) < 0)
            {
                best = (lower * upper, first, column);
            }
        }

        return best.Column;
    }
}
