using System.Runtime.CompilerServices;

namespace AsepProofs.Asep;

/// <summary>
/// The top eigenvector x of the transposed M_μ in doubles, by Newton's method on ln x, which keeps x positive and every entry
/// right relative to itself. The linearised equations are a Poisson equation for the rates wᵢⱼxⱼ/xᵢ.
/// </summary>
internal sealed class RoughEigenvector
{
    private const int MaxIterations = 150;

    private readonly ConfigurationGraph graph;
    private readonly double[] logWeights;
    private readonly double[] escapeRates;

    public RoughEigenvector(ConfigurationGraph graph, double mu)
    {
        this.graph = graph;
        var weights = graph.Rates.Select((rate, kind) => BigFloat.From(rate, 53).Log2 + (kind % 2 == 0 ? mu : -mu) / graph.Bonds / Math.Log(2)).ToArray();
        var escapes = Array.ConvertAll(graph.EscapeRates, rate => BigFloat.From(rate, 53).Log2);
        Unit = (long)Math.Ceiling(Math.Max(weights.Max(), escapes.Max()));
        logWeights = Array.ConvertAll(weights, log => (log - Unit) * Math.Log(2));
        escapeRates = Array.ConvertAll(escapes, log => double.Exp2(log - Unit));
        LogX = new double[graph.Count];

        for (var (iteration, previous) = (0, double.PositiveInfinity); ; iteration++)
        {
            (Solver, var ratios) = Linearise();
            var (low, high) = (ratios.Min(), ratios.Max());
            var (width, middle) = (high - low, (low + high) / 2);
            Eigenvalue = double.IsFinite(middle) ? middle : 0;
            if (!(width > 1e-11) || iteration == MaxIterations || (width < 1e-8 && width > previous / 2))
            {
                break;
            }

            previous = width;
            Move(Solver.Solve(Array.ConvertAll(ratios, ratio => middle - ratio), Math.Clamp(width / 10, 1e-8, 1e-3)).U);
        }
    }

    /// <summary>Rates are counted in units of 2^Unit.</summary>
    public long Unit { get; }

    public double[] LogX { get; }

    public double Eigenvalue { get; }

    /// <summary>Solves the equations linearised at the final x.</summary>
    public PoissonSolver Solver { get; }

    /// <summary>The linearised equations, and the ratios (Mx)ᵢ/xᵢ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (PoissonSolver, double[]) Linearise()
    {
        var (weights, ratios) = (new double[graph.Target.Length], new double[graph.Count]);
        for (var i = 0; i < graph.Count; i++)
        {
            var sum = -escapeRates[graph.EscapeClass[i]];
            for (var e = graph.Start[i]; e < graph.Start[i + 1]; e++)
            {
                sum += weights[e] = Math.Exp(logWeights[graph.Kind[e]] + LogX[graph.Target[e]] - LogX[i]);
            }

            ratios[i] = sum;
        }

        return (new PoissonSolver(graph, weights), ratios);
    }

    /// <summary>Takes as much of a Newton step as changes no rate by more than a factor e².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(double[] step)
    {
        var steepest = 2.0;
        for (var i = 0; i < graph.Count; i++)
        {
            for (var e = graph.Start[i]; e < graph.Start[i + 1]; e++)
            {
                steepest = Math.Max(steepest, Math.Abs(step[graph.Target[e]] - step[i]));
            }
        }

        for (var i = 0; i < graph.Count; i++)
        {
            LogX[i] += 2 / steepest * (step[i] - step[0]);
        }
    }
}
