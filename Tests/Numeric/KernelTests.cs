using AsepProofs.Asep;
using AsepProofs.Asep.Statistics.Results;
using AsepProofs.Cli.Commands;
using AsepProofs.Numeric.Fields;
using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;
using CsCheck;

namespace AsepProofs.Tests;

internal sealed class KernelTests
{
    private static readonly Gen<Rational> Fractions = Gen.Select(Gen.Long, Gen.Long[1, long.MaxValue], Gen.Int[-150, 150], (a, b, n) => new Rational(a, b) * ((Rational)2).Pow(n));

    [Test]
    public void Both_kinds_of_float_round_the_four_operations_to_their_precision() => Gen.Select(Fractions, Fractions.Where(x => !x.IsZero), Gen.Int[20, 900]).Check(sample =>
    {
        var (a, b, bits) = sample;
        Rational[] Results<T>(T x, T y, Func<T, BigFloat> read) where T : IRing<T> => [.. new[] { x + y, x - y, x * y, x / y }.Select(z => read(z).ToRational())];
        var plain = Results(BigFloat.From(a, bits + 3), BigFloat.From(b, bits + 3), z => z);
        var packed = Results(PackedFloat.From(a, bits), PackedFloat.From(b, bits), z => z.ToBigFloat());

        Rational[] exact = [a + b, a - b, a * b, a / b], sizes = [a.Abs() + b.Abs(), a.Abs() + b.Abs(), (a * b).Abs(), (a / b).Abs()];
        for (var i = 0; i < 4; i++)
        {
            Assert.That(new[] { plain[i], packed[i] }.Select(value => (value - exact[i]).Abs()), Is.All.LessThanOrEqualTo(sizes[i] * ((Rational)2).Pow(-bits)));
        }
    });

    [Test]
    public void A_packed_dot_product_stays_exact_when_every_digit_is_as_large_as_it_can_be([Values(1, 300, 3000)] int length)
    {
        var whole = Enumerable.Range(0, 40).Aggregate(BigInteger.Zero, (sum, _) => (sum << 20) + (1 << 19) - 1);
        var entries = Enumerable.Repeat(PackedFloat.From((Rational)whole, 2000), length).ToArray();
        Assert.That(PackedFloat.Dot(entries, entries).ToBigFloat().ToRational(), Is.EqualTo((Rational)(whole * whole * length)));
    }

    [Test]
    public void Dot_products_are_sums_of_products() => Gen.Select(Fractions, Fractions).Array[1, 30].Check(
        terms =>
        {
            T Dot<T>(T one) where T : IDotField<T> => T.Dot([.. terms.Select(term => one.Constant(term.Item1))], [.. terms.Select(term => one.Constant(term.Item2))]);
            var sum = terms.Aggregate(Rational.Zero, (total, term) => total + term.Item1 * term.Item2);
            var field = new PrimeField((1UL << 61) - 1);
            Assert.That(Dot(field.One), Is.EqualTo(field.From(sum)));
            Assert.That(
                (Dot(PackedFloat.From(Rational.One, 333)).ToBigFloat().ToRational() - sum).Abs(),
                Is.LessThanOrEqualTo(terms.Max(term => (term.Item1 * term.Item2).Abs()) * ((Rational)2).Pow(-333)));
        },
        cases: 30);

    [Test]
    public void The_loops_for_wide_and_narrow_registers_give_the_same_digits() => Gen.Select(Gen.Select(Fractions, Fractions).Array[1, 9], Gen.Int[1, 1500], Gen.Int[0, 8]).Check(
        sample =>
        {
            var (terms, bits, subtracted) = (sample.Item1, sample.Item2, sample.Item3 % sample.Item1.Length);
            var left = Array.ConvertAll(terms, term => PackedFloat.From(term.Item1, bits));
            var right = Array.ConvertAll(terms, term => PackedFloat.From(term.Item2, bits));
            Rational Dot(bool isWide) => PackedFloat.DotDifference(left, right, subtracted, isWide).ToBigFloat().ToRational();
            Assert.That(Dot(isWide: false), Is.EqualTo(Dot(isWide: true)));
        },
        cases: 200);

    [Test]
    public void A_double_survives_packing() => Gen.Select(Gen.Double[-1e6, 1e6], Gen.Int[-3000, 3000]).Check(sample =>
        Assert.That(PackedFloat.From(Rational.One, 60).FromDouble(sample.Item1, sample.Item2).ToDouble(-sample.Item2), Is.EqualTo(sample.Item1)));

    [Test]
    public void Elementary_functions_have_their_known_digits()
    {
        var two = BigFloat.From(2, 150);
        Assert.That(new[] { two.Sqrt(), two.Log(), (-two).Exp() }.Select(value => Quantity.Round(value, 40).ToString()), Is.EqualTo(new[]
        {
            "1.414213562373095048801688724209698078570",
            "0.6931471805599453094172321214581765680755",
            "0.1353352832366126918939994949724844034076",
        }));
    }

    [Test]
    public void Elementary_functions_invert_each_other() => Fractions.Where(x => x.Sign > 0).Check(
        value =>
        {
            var x = BigFloat.From(value, 500);
            Assert.That(new[] { x.Sqrt() * x.Sqrt(), x.Log().Exp() }.Select(y => Accuracy.SharedBits(y, x)), Is.All.GreaterThan(485));
        },
        cases: 20);

    [Test]
    public void Elimination_solves_consistent_equations_that_outnumber_the_unknowns()
    {
        var field = new PrimeField(101);
        Modular[] Vector(params int[] entries) => Array.ConvertAll(entries, entry => field.From(entry));
        var factors = new LuFactors<Modular>([Vector(0, 0, 1, 2), Vector(0, 3, 1, 5)]);
        Assert.That(factors.Solve(Vector(0, 21, 11, 43)), Is.EqualTo(Vector(4, 7)));
        Assert.That(() => new LuFactors<Modular>([Vector(1, 2), Vector(2, 4)]), Throws.TypeOf<PoleException>());
    }

    [Test]
    public void Fractions_are_recovered_from_their_residues_whatever_the_guess([Values(1, 7)] int guess)
    {
        Rational[] values = [0, -1, new Rational(3, 7).Pow(900), -new Rational(1, 11).Pow(2000), BigInteger.Pow(13, 3000)];
        Assert.That(MultiModular.Recover(field => Array.ConvertAll(values, field.From), _ => BigInteger.Pow(guess, 700)), Is.EqualTo(values));
    }

    [Test]
    public void A_prime_that_divides_a_denominator_is_passed_over()
    {
        var primes = new System.Collections.Concurrent.ConcurrentBag<ulong>();
        MultiModular.FindZeros(field =>
        {
            primes.Add(field.Prime);
            return [field.One];
        });

        var value = new Rational(1, primes.Min());
        Assert.That(MultiModular.Recover(field => [field.From(value)], _ => 1), Is.EqualTo(new[] { value }));
    }

    [Test]
    public void Parallel_work_throws_the_failure_of_the_first_item_that_fails() => Assert.That(
        () => Concurrently.Map([.. Enumerable.Range(0, 100)], i => i < 40 ? i : throw new InputException($"item {i}")),
        Throws.TypeOf<InputException>().With.Message.EqualTo("item 40"));
}
