using AsepProofs.Numeric;
using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using CsCheck;

namespace AsepProofs.Tests;

internal sealed class CalculatorTests
{
    /// <summary>The expected values were computed apart from this library, with mpmath.</summary>
    [TestCase("qp(1/3,-3)", "1/2", "5.4", "0")]
    [TestCase("qbinom(-2,2)", "1/2", "56.0", "0")]
    [TestCase("1/qp(q)", "1/4", "1.4523536424495970158347130224852749", "0")]
    [TestCase("qp(1/2)", "99/100", "4.8908033130079262485300952180128116e-26", "0")]
    [TestCase("qp(1/2,5/2)", "3/10", "0.41248848035749927542615471447983235", "0")]
    [TestCase("phi([4,0.3],[0.7],0.5)", "1/2", "0.10256410256410256410256410256410256", "0")]
    [TestCase("phi([q^(-10),0.7],[0.13],q)", "0.3", "0.025791272559265663454351969893747416", "0")]
    [TestCase("qp(q)", "0.99", "2.0767962560389894698177827234042751e-70", "0")]
    [TestCase("qp(-3)", "-0.99", "-0.000000011113967334309223684097359172522441", "0")]
    [TestCase("qp(2+I)", "0.6+0.79*I", "-50768076325196422.984111779844588576", "364553375905010803.60477492663749803")]
    [TestCase("qp(0.3,2.5)", "-0.7", "0.74676274998226887699892234848633845", "0.053777076569168153079443016753674937")]
    [TestCase("qp(0.3,50)", "2", "4.0010999507498339721244892690570223e+341", "0")]
    [TestCase("qbinom(10,4)", "-1", "10.0", "0")]
    [TestCase("phi([0.3,0.4],[0.7],0.999)", "0.5", "5122.6007352577692943788481811619248", "0")]
    [TestCase("phi([],[],-1000)", "0.9", "4.2155396752548404798106877985416676e+106", "0")]
    [TestCase("phi([q^(-200),0.3],[0.7],q)", "0.5", "9.5392380528294613239742229751705779e-106", "0")]
    [TestCase("phi([4+10^(-40),0.3],[0.7],0.5)", "0.5", "0.10256410256410256410256410256410256", "0")]
    [TestCase("sum(k,-inf,inf,(-1)^k*q^(k^2))", "0.99", "8.459276341617839841997784681160483e-106", "0")]
    [TestCase("sum(k,0,inf,q^((k-200)^2))", "0.5", "2.1289368272118771586694585485449513", "0")]
    [TestCase("sum(k,1,inf,k*q^k/(1-q^k))", "0.99", "16235.276424373997604981600429436773", "0")]
    [TestCase("prod(k,1,inf,(1-q^k)^k)", "0.5", "0.099679731262879985464665356046847305", "0")]
    [TestCase("sum(j,0,inf,sum(k,0,inf,q^(j^2-j*k+k^2)))", "0.5", "2.975641371762797001837017088236807", "0")]
    [TestCase("sum(k,-inf,inf,qp(3,k)/qp(0.2,k)*0.5^k)", "0.4", "-0.2077257148279632016326353556111782", "0")]
    [TestCase("appell(0.3,0.4,0.5,0.6,0.9,-0.9)", "0.9", "16590.221862302099984475367387559438", "0")]
    [TestCase("appell(q^(-3),0.4,0.5,0.6,5,7)", "0.5", "-81493.096638655462184873949579831933", "0")]
    [TestCase("qp(1/2)-qp(1/2,300)", "0.5", "-1.4176877504454184394786517431251311e-91", "0")]
    [TestCase("phi([0.3,0.4],[0.7],-0.9)", "0.99", "-1.407579872949288227991736220880e-35", "0")]
    public void Thirty_digits_are_right(string formula, string q, string real, string imaginary)
    {
        var value = Calculator.Evaluate(formula, At(q), digits: 30);
        Assert.That(value.IsRigorous);
        Processes.AssertDigits(Processes.Numbers($"{value.Real} {value.Imaginary}"), Processes.Numbers($"{real} {imaginary}"), 30);
    }

    [TestCase("qp(1/3,-3)", "1/2", "27/5")]
    [TestCase("phi([4,0.3],[0.7],0.5)", "1/2", "4/39")]
    [TestCase("qbinom(6,2)", "1", "15")]
    [TestCase("qbinom(8,4)", "I", "2")]
    [TestCase("1/qp(q,-1)", "1/2", "0")]
    public void A_finite_formula_has_an_exact_value(string formula, string q, string value) =>
        Assert.That(Calculator.EvaluateExactly(formula, At(q)).ToString(), Is.EqualTo(value));

    [Test]
    public void An_infinite_product_has_no_exact_value() => Assert.That(() => Calculator.EvaluateExactly("qp(1/3)", At("1/2")), Throws.TypeOf<NotReachedException>());

    [TestCase("qp(q,-1)", "pole")]
    [TestCase("phi([1/3],[4],1/2)", "pole")]
    [TestCase("sum(k,0,inf,q^k/(1-q^(k-500)))", "zero")]
    [TestCase("phi([1/3,1/5],[1/7],1)", "diverges")]
    [TestCase("sum(k,0,inf,(-1)^k)", "diverges")]
    [TestCase("qp(2,inf,1)", "diverges")]
    [TestCase("qp(x)", "'x' has no value")]
    public void A_formula_without_a_value_is_refused_by_its_cause(string formula, string cause)
    {
        var run = Tool.Run("eval", formula, "--set", "q=1/2");
        Assert.That((run.ExitCode, run.Out), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(cause));
    }

    [Test]
    public void A_sum_without_a_bound_on_its_tail_is_marked_as_an_estimate()
    {
        var json = Tool.Run("eval", "sum(k,0,inf,2^(-k^2/(k+1)))", "--format", "json").Json;
        Assert.That((bool)json["rigorous"], Is.False);
        Assert.That((string)json["note"], Does.Contain("no bound"));
    }

    [Test]
    public void A_sum_that_does_not_settle_gives_no_digits() => Assert.That(() => Calculator.Evaluate("sum(k,1,inf,1/sqrt(k))"), Throws.InstanceOf<NotReachedException>());

    [Test]
    public void A_value_that_cancels_is_not_called_exactly_zero() => Assert.That(Calculator.Evaluate("qp(1/2) - qp(1/4)/2", At("1/2")).Real, Does.StartWith("0e-"));

    [TestCase("qp(a)")]
    [TestCase("qp(a,-7)*qp(b,5/2)")]
    [TestCase("phi([a,b],[c],z)")]
    [TestCase("phi([a],[b,c],9*z)")]
    [TestCase("appell(a,b,c,a*b,z,z^2)")]
    [TestCase("sum(k,-inf,inf,a^k*q^(k^2))")]
    [TestCase("sum(k,0,inf,k*qp(a,k)/qp(b,2*k)*z^k)")]
    [TestCase("sum(j,0,inf,sum(k,0,j,qbinom(j,k)*a^k*q^(j^2)))")]
    [TestCase("prod(k,0,inf,1+a*q^k+b*q^(2*k))")]
    [TestCase("exp(a)*log(b)*sqrt(c)")]
    [TestCase("phi([abs(a), -abs(b)], [abs(c)], -abs(z), abs(q))")]
    public void The_ball_at_low_precision_contains_the_value_at_high_precision(string text)
    {
        var formula = new Resolver(Library.Standard, [], [], []).Resolve(FormulaParser.Parse(text));
        Gen.Select(Within(3).Array[3], Within(0.6).Array[2], Gen.Int[24, 90]).Check(
            drawn =>
            {
                Ball Value(int bits)
                {
                    var domain = new BallDomain(new(bits, exactBits: 0));
                    var point = "abczq".Zip([.. drawn.Item1, .. drawn.Item2], (name, value) => KeyValuePair.Create($"{name}", (Value<Ball>)domain.Lift(value)));
                    return new Evaluator<Ball>(Library.Standard, domain, point).Scalar(formula);
                }

                var (coarse, fine) = (Value(drawn.Item3), Value(300));
                Assert.That((fine - coarse.At(fine.Precision)).MayBeZero, $"{coarse} and {fine}");
                Assert.That(fine.Radius < fine.Lower.ScaleB(-200));
            },
            cases: 25);
    }

    private static Gen<ComplexRational> Within(double size) =>
        Gen.Select(Gen.Int[(int)(-997 * size), (int)(997 * size)], Gen.Int[1, (int)(997 * size)], (re, im) => ComplexRational.Of(re, im, 997));

    private static Dictionary<string, string> At(string q) => new() { ["q"] = q };
}
