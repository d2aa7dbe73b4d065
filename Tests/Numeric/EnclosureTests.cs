using System.Numerics;
using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.Integrals;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;

namespace AsepProofs.Tests;

/// <summary>The bounds on which the errors of integrals rest, against values in balls.</summary>
internal sealed class EnclosureTests
{
    private static readonly Op[] Functions =
        [Op.Inverse, Op.Exp, Op.Log, Op.Sin, Op.Cos, Op.ExpQuotient, Op.LogQuotient, Op.SinQuotient, Op.ReciprocalGamma];

    private readonly WorkingPrecision precision = new(100);

    [Test]
    public void An_enclosure_holds_every_value_on_its_disc()
    {
        var (random, compared) = (new SeededRandom(24), 0);
        for (var round = 0; round < 1_500; round++)
        {
            var tape = new Tape(Draw(random, depth: 3), precision);
            var (centre, radius) = (new Complex(random.NextDouble(-3, 3), random.NextDouble(-2, 2)), Math.ScaleB(1, -random.Next(0, 6) * random.Next(0, 8)));
            if (tape.On(centre, radius) is not { IsBounded: true, High: < 1e6, Low: > -1e6 or double.NegativeInfinity } enclosure
                || ValueAt(tape, centre + Complex.FromPolarCoordinates(0.9 * radius, random.NextDouble(0, 7))) is not { } value)
            {
                continue;
            }

            compared++;
            Assert.That((enclosure.ToBall(precision) - value).MayBeZero, $"round {round}");
            Assert.That(value.Lower.Log2 * Math.Log(2), Is.AtMost(enclosure.High), $"round {round}");
            Assert.That(value.Upper.Log2 * Math.Log(2), Is.AtLeast(enclosure.Low), $"round {round}");
        }

        Assert.That(compared, Is.GreaterThan(1_000));
    }

    [Test]
    public void The_bound_on_a_ray_is_above_the_integral_over_any_short_piece_of_it()
    {
        var (random, compared) = (new SeededRandom(24), 0);
        var u = Node.Variable(new(Rational.One, precision));
        for (var round = 0; round < 1_500; round++)
        {
            var x = random.Next(0, 1) == 0 ? Node.Of(Op.Exp, u) : u;
            var tape = new Tape(Draw(random, depth: 3).At(x) * Node.Of(Op.Exp, u.Number(-random.Next(0, 3)) * x), precision);
            var start = 1 << random.Next(0, 2);
            var bound = new RayBounds(tape, start).LogIntegral();
            if (double.IsFinite(bound))
            {
                var least = Enumerable.Range(0, 64).Select(j => tape.On(start + (j + 0.5) / 16, 1.0 / 32).Low).Max() - Math.Log(16);
                compared += double.IsFinite(least) ? 1 : 0;
                Assert.That(bound, Is.AtLeast(least), $"round {round}");
            }
        }

        Assert.That(compared, Is.GreaterThan(100));
    }

    [Test]
    public void The_tabled_functions_are_as_tight_as_the_plain_ones_and_hold_their_values([Values(40, 128, 160)] int bits)
    {
        var (random, working, fine) = (new SeededRandom(24), new WorkingPrecision(bits), new WorkingPrecision(300));
        for (var round = 0; round < 400; round++)
        {
            var offset = Math.ScaleB(random.NextDouble(-1, 1), random.Next(-70, 20));
            var x = Ball.Of(round % 4 == 0 ? 1 + offset : round % 4 == 1 ? Math.Round(offset) * Math.Log(2) + 1e-30 : offset, working);
            foreach (var (tabled, plain) in ((Ball, Ball)[])[(x.TabledExp(), x.At(fine).Exp()), (x.Abs().TabledLog(), x.Abs().At(fine).Log())])
            {
                Assert.That((tabled.At(fine) - plain).MayBeZero, $"at {x}");
                Assert.That(tabled.Radius <= (plain.Upper + new Magnitude(1, -16)).ScaleB(4 - bits), $"at {x}");
            }
        }
    }

    [TestCase(4)]
    [TestCase(56)]
    [TestCase(192)]
    public void A_Gauss_rule_integrates_its_highest_power(int nodes)
    {
        var sum = GaussLegendre.Of(nodes, precision).Select(point => point.Weight * point.Node.Raise(point.Node.Constant(2 * nodes - 2))).Aggregate((a, b) => a + b);
        Assert.That((sum - sum.Constant(new(1, 2 * nodes - 1))).MayBeZero);
        Assert.That(sum.Radius.Exponent, Is.LessThan(-100));
    }

    private Ball ValueAt(Tape tape, Complex point)
    {
        try
        {
            return tape.At(Ball.Disc(point, default, precision));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Node Draw(SeededRandom random, int depth)
    {
        var x = Node.Variable(new(Rational.One, precision));
        Node Number() => x.Number(ComplexRational.Of(2 * random.Next(-8, 8) + 1, random.Next(0, 2) == 0 ? random.Next(-5, 5) : 0, 6));
        Node Part() => Draw(random, depth - 1);
        return (depth == 0 ? 0 : random.Next(1, 9)) switch
        {
            0 => random.Next(0, 1) == 0 ? x : Number() * x + Number(),
            1 => Part() + Part(),
            2 => Number() - Part(),
            3 => Part() * Part(),
            4 => Part().Pow(random.Next(0, 1) == 0 ? x.Number(random.Next(2, 4)) : Number()),
            5 => Node.Of(Op.Pochhammer, Part(), x.Number(ComplexRational.Of(random.Next(-7, 7), 3, 9))),
            _ => Node.Of(Functions[random.Next(0, Functions.Length - 1)], Part()),
        };
    }
}
