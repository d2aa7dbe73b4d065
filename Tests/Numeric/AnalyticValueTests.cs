using AsepProofs.Numeric;
using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

/// <summary>Integrals, Γ, ₚF_q and slow series.</summary>
internal sealed class AnalyticValueTests
{
    /// <summary>The values were computed apart from this library, with mpmath, and from closed forms where there are any.</summary>
    private static readonly Known[] Values =
    [
        new("integral(t,0,1,t^2)", "0.333333333333333333333333333333333333"),
        new("integral(t,0,1,exp(-t^2))", "0.746824132812427025399467436131853005"),
        new("integral(t,1,0,1/(1+t^2))", "-0.785398163397448309615660845819875721"),
        new("integral(t,0,1,t^(-3/4)*(1-t)^(-2/3))", "6.35358648555342153052878897201708597"),
        new("integral(t,-1,1,1/sqrt(1-t^2))", "3.14159265358979323846264338327950288"),
        new("integral(t,0,1,1/sqrt(1-t^4))", "1.31102877714605990523241979494555971"),
        new("integral(t,0,1,log(t)*log(1-t))", "0.355065933151773563527584833353974811"),
        new("integral(t,0,1,log(t)/(1-t))", "-1.64493406684822643647241516664602519"),
        new("integral(t,0,1,t^t)", "0.783430510712134407059264386526975469"),
        new("integral(t,0,1,(t-1)/log(t))", "0.693147180559945309417232121458176568"),
        new("integral(t,0,1,log(-log(t)))", "-0.577215664901532860606512090082402431"),
        new("integral(t,0,pi,log(sin(t)))", "-2.17758609030360213050068889823761395"),
        new("integral(t,0,pi/2,sqrt(sin(t)/cos(t)))", "2.22144146907918312350794049503034685"),
        new("integral(t,-1,2,sin(t)/t)", "2.5514960471698778635180734620217686"),
        new("integral(t,0,1,(1-cos(t))/t^2)", "0.486385376235322732342289921266156262"),
        new("integral(t,0,1,abs(t-1/3))", "0.277777777777777777777777777777777778"),
        new("integral(t,0,1,abs(t-1/3)^(-1/2))", "2.78769370023470359448315361080784251"),
        new("integral(t,0,sqrt(2),sqrt(sqrt(2)-t))", "1.12119522033828605737483396831095319"),
        new("integral(x,-inf,inf,exp(-x^2))", "1.77245385090551602729816748334114518"),
        new("integral(x,-inf,inf,x^40*exp(-x^2))", "5.40624298233507504473687364780822141e+17"),
        new("integral(x,-inf,inf,exp(-x^2)*cos(6*x))", "2.18738182492930456749566938373106603e-4"),
        new("integral(x,-inf,inf,exp(-(1+I)*x^2+x))", "1.46758787193007340884300282643229225", "-0.835806883284401499100880664661724257"),
        new("integral(x,-inf,inf,exp(-(x-1000)^2))", "1.77245385090551602729816748334114518"),
        new("integral(x,0,inf,1/(1+x^2))", "1.57079632679489661923132169163975144"),
        new("integral(x,0,inf,x^(-1/3)/(1+x))", "3.62759872846843570118815651528431146"),
        new("integral(x,0,inf,x^3/(exp(x)-1))", "6.49393940226682914909602217924700742"),
        new("integral(x,0,inf,x^(5/2)*exp(-x))", "3.32335097044784255118406403126464722"),
        new("integral(x,0,inf,exp(-x)*log(x))", "-0.577215664901532860606512090082402431"),
        new("integral(x,0,inf,exp(-x)*sin(x)/x)", "0.785398163397448309615660845819875721"),
        new("integral(x,0,inf,(exp(-x)-exp(-3*x))/x)", "1.0986122886681096913952452369225257"),
        new("integral(x,-inf,inf,2/(exp(x)+exp(-x)))", "3.14159265358979323846264338327950288"),
        new("integral(x,0,inf,exp(-(exp(x)+exp(-x))/2))", "0.421024438240708333335627379212609036"),
        new("integral(x,0,inf,exp(-x-1/x))", "0.279731763633044854569197614070822048"),
        new("integral(x,0,inf,log(1+exp(-x)))", "0.822467033424113218236207583323012595"),
        new("integral(x,0,inf,log(x)^2/(1+x^2))", "3.8757845850374775219345393833876744"),
        new("integral(x,0,inf,exp(-log(x)^2))", "2.27587579446874723551960576383254927"),
        new("integral(x,0,inf,exp(-sqrt(x)))", "2.0"),
        new("integral(x,1,inf,x^(-101/100))", "100.0"),
        new("integral(x,0,inf,abs(Gamma(1+I*x))^2)", "0.785398163397448309615660845819875721"),
        new("integral(x,0,1,log(Gamma(x)))", "0.91893853320467274178032973640561764"),
        new("integral(x,-3,3,1/Gamma(x))", "1.77162051840524009850512540766879721"),
        new("integral(x,0,1,exp(-10^12*(x-1/3)^2))", "1.77245385090551602729816748334114518e-6"),
        new("integral(x,0,1,1/(1+10^(-20)-x))", "46.0517018598809136803698290936872842"),
        new("integral(x,0,1,x^1000*(1-x)^2000)", "1.07163700335730013484512109060080444e-831"),
        new("integral(x,0,1,sin(1000*x))", "4.37620923709297008921750773394604031e-4"),
        new("integral(x,0,8,sin(x+exp(x)))", "0.347400172657247807879512159119893125"),
        new("integral(x,0,1,integral(y,0,1,1/(1+x*y)))", "0.822467033424113218236207583323012595"),
        new("integral(x,0,1,integral(y,0,x,exp(x*y)))", "0.658951075727201947430004422124615919"),
        new("integral(x,0,inf,integral(y,0,inf,exp(-x^2-y^2)))", "0.785398163397448309615660845819875721"),
        new("integral(x,0,1,integral(y,0,1-x,x*y))", "0.0416666666666666666666666666666666667"),
        new("integral(x,0,1/2,hyper([1/2,1/2],[1],x))", "0.539352601188379356667935722355552733"),
        new("integral(x,0,1/2,sum(k,1,inf,x^k/k^2))", "0.137693853512478907659944220808928338"),
        new("integral(x,0,1,det([[x,1],[2,exp(x)]]))", "-1.0"),
        new("integral(t,0,1,t^(-1/2+3*I)*(1-t)^(1/2-I))", "0.0180635575365911248945860106869710232", "-0.03372914198493786864195181702555304"),
        new("contour(z,0,1,exp(z)/z^5)", "0.0416666666666666666666666666666666667"),
        new("contour(z,0,1,exp(z+1/z)/z)", "2.27958530233606726743720444081153335"),
        new("contour(z,0,1,1/(z-999999/1000000))", "1.0"),
        new("contour(z,I,1/2,exp(z)/(z^2+1))", "0.4207354924039482533262511608151495", "-0.270151152934069858700468303721488302"),
        new("contour(z,0,1,(1+z)^3*(1+1/z)^3/(1+z)^2)", "6.0"),
        new("contour(z,0,1,abs(2+z)/z)", "2.12708881994672990198474556272491128"),
        new("contour(z,0,1,qp([z^2,1/z^2],inf,1/2)/(z*qp([z/3,1/(3*z)],inf,1/2)))", "6.92549323891012722307591468584886233"),
        new("contour(z,0,1,contour(w,0,1,1/(z*w*(9-z-1/z-w-1/w))))", "0.117306449338944089403387491747924439"),
        new("Gamma(1/3)", "2.67893853470774763365569294097467764"),
        new("Gamma(-7/2+I/1000)", "0.270086646120859431397345562951406116", "3.75115734360918740869578750003295992e-4"),
        new("Gamma(10^4+1/2)", "2.84622410289342099086646867316919909e+35657"),
        new("Gamma(1/2+1000*I)", "1.5706606145764117348302961055073017e-684", "1.62514730182031368420630386840363973e-682"),
        new("Gamma(-200+3*I)", "-1.2714382109738390413865307705814421e-379", "6.45110184767016068827895290512390927e-379"),
        new("Gamma(I)", "-0.154949828301810685124955130483886605", "-0.498015668118356042713691117462198092"),
        new("Gamma(20000)", "9.09603160115172567413820878433229383e+77332"),
        new("Gamma(10^(-50))", "1.0e+50"),
        new("hyper([1/3,1/4],[2],1)", "1.06846348090797788418851926919929079"),
        new("hyper([1/3,1/4],[7/12+1/1000],1)", "158.207040993670957276839747681583337"),
        new("hyper([1,1,1],[2,2],1)", "1.64493406684822643647241516664602519"),
        new("hyper([1,1],[2],-1)", "0.693147180559945309417232121458176568"),
        new("hyper([1/2+I,1],[2],exp(I))", "0.611231579242653217267962598966976102", "0.208730333332985772884056728837081031"),
        new("hyper([1/2,1],[2],3/5+4/5*I)", "1.03013422357687303371721415681359145", "0.283840328159430755402620505217459911"),
        new("hyper([1/2,1/2],[1],999/1000)", "3.08196070869881629860053972066904514"),
        new("hyper([1/2,1/2],[1],-99999/100000)", "0.834627974794754968509727645481329858"),
        new("hyper([100+1/3,-201/2],[25],1)", "1.12875074015607136224217245529465542e-51"),
        new("hyper([1/3],[-199/2],-100)", "2.19309544153822245184583007315260361"),
        new("hyper([],[1],-2500)", "0.0199858503042231224242283909508489907"),
        new("hyper([-3,2],[-5],7)", "190.7"),
        new("sum(k,1,inf,1/(k*(k+2)))", "0.75"),
        new("sum(k,1,inf,1/k^3)", "1.20205690315959428539973816151144999"),
        new("sum(k,1,inf,(-1)^k/k)", "-0.693147180559945309417232121458176568"),
        new("sum(k,-inf,inf,1/(k^2+1))", "3.15334809493716234826810158950000098"),
        new("sum(k,1,inf,1/k-1/(k+1/2))", "0.613705638880109381165535757083646864"),
        new("sum(k,0,inf,binom(2*k,k)/(4^k*(k+1)))", "2.0"),
        new("sum(k,1,inf,sin(k)/k)", "1.07079632679489661923132169163975144"),
        new("sum(k,0,inf,binom(1/2,k))", "1.41421356237309504880168872420969808"),
        new("sum(k,0,inf,Gamma(k+1/2)/Gamma(k+2))", "3.54490770181103205459633496668229037"),
        new("sum(k,0,inf,1/(k-1000-1/2)^2)", "9.86860540017344142331349334129847057"),
        new("sum(k,0,inf,(-1)^k*(4*k+1)*(rising(1/2,k)/k!)^3)", "0.636619772367581343075535053490057448"),
        new("sum(k,0,inf,3^k/Gamma(k+1/2))", "34.8556703885071859138602747788816316"),
        new("sum(k,1,inf,(1+(-1)^k)/k^2)", "0.822467033424113218236207583323012595"),
    ];

    /// <summary>These have no value at all in short balls.</summary>
    private static readonly Known[] Delicate =
    [
        new("integral(x,0,1,1+exp(-10^20*(x-7/11)^2))", "1.00000000017724538509055160272981675"),
        new("integral(x,-1,1,1/(x^2+10^(-20)))", "31415926533.8979323846264338328016955"),
        new("Gamma(-1000+10^(-40))", "2.48516814326678486278359568627163227e-2528"),
    ];

    [TestCaseSource(nameof(Values))]
    [TestCaseSource(nameof(Delicate))]
    public void Thirty_digits_are_right(Known known)
    {
        var value = Calculator.Evaluate(known.Formula, digits: 30);
        Assert.That(value.IsRigorous);
        Processes.AssertDigits(Processes.Numbers($"{value.Real} {value.Imaginary}"), Processes.Numbers($"{known.Real} {known.Imaginary}"), 30);
    }

    /// <summary>At few bits the error is all truncation, so a bound that is too small shows.</summary>
    [TestCaseSource(nameof(Values))]
    public void A_short_ball_holds_the_value(Known known)
    {
        foreach (var bits in (int[])[34, 50])
        {
            var ball = new Evaluator<Ball>(Library.Standard, new BallDomain(new(bits)), []).Scalar(new Resolver(Library.Standard).Resolve(FormulaParser.Parse(known.Formula)));
            var fine = new WorkingPrecision(200);
            var (real, imaginary) = (new Ball(Rational.Parse(known.Real), fine), new Ball(Rational.Parse(known.Imaginary), fine));
            var value = real + imaginary * new Ball(ComplexRational.Of(0, 1, 1), fine);
            Assert.That((ball.At(fine) - value.Widened(value.Upper.ScaleB(-110), isReal: false)).MayBeZero, $"{bits} bits give {ball}");
        }
    }

    [TestCase("integral(t,0,1,1/t)", "a pole or a branch cut on the path, at t = 0")]
    [TestCase("integral(t,0,1,1/(t-1/3))", "at t = 1/3")]
    [TestCase("integral(t,0,2,1/(t^2-2))", "a pole on the path, near t = 1.41421")]
    [TestCase("integral(t,0,2,sqrt(t^2-2))", "a branch cut")]
    [TestCase("integral(t,1,inf,1/t)", "towards t = inf")]
    [TestCase("integral(t,0,inf,sin(t)/t)", "converge only by oscillation")]
    [TestCase("integral(t,0,inf,exp(-t)+10^(-50))", "towards t = inf")]
    [TestCase("integral(t,0,inf,exp(-t)/(t-10^6))", "at t = 1000000")]
    [TestCase("integral(t,0,3,floor(t))", "not known to be analytic")]
    [TestCase("integral(t,0,3,sum(k,0,inf,t^k))", "no bound is known")]
    [TestCase("integral(x,-1,1,integral(y,0,1,1/(x^2+y^2)))", "no bound is known")]
    [TestCase("contour(z,0,1,log(z))", "a branch cut on the path, at z = -1")]
    [TestCase("contour(z,0,1,log(I*z))", "a branch cut")]
    [TestCase("contour(z,0,1,1/(z-I))", "a pole on the path")]
    public void An_integral_with_no_bound_gives_its_reason_and_no_digits(string formula, string reason) =>
        Assert.That(() => Calculator.Evaluate(formula), Throws.InstanceOf<NotReachedException>().With.Message.Contains(reason));

    [TestCase("integral(t,0,I,t)", "must be real")]
    [TestCase("contour(z,0,-1,1/z)", "real and positive")]
    [TestCase("integral(t,0,1,[[t,1],[0,t]])", "takes numbers")]
    [TestCase("Gamma(-2)", "pole")]
    [TestCase("hyper([1],[-2],1/2)", "pole")]
    [TestCase("hyper([1,1],[2],1)", "diverges")]
    [TestCase("hyper([1,1],[1],-1)", "diverges")]
    [TestCase("hyper([1,1],[3],1+10^(-60))", "diverges")]
    [TestCase("hyper([1,1],[],1/2)", "diverges")]
    [TestCase("sum(k,1,inf,1/k)", "diverges")]
    [TestCase("sum(k,0,inf,1/(k-1000)^2)", "division by zero")]
    [TestCase("sum(k,0,inf,(k-1000)/((k-1000)*(k+1)^2))", "division by zero")]
    [TestCase("permsum(s,3,s(4))", "from 1 to 3")]
    [TestCase("compsum(k,2,2,sign(k))", "takes a permutation")]
    [TestCase("det(matrix(i,i,2,i))", "different names")]
    public void What_has_no_value_is_bad_input(string formula, string reason) =>
        Assert.That(() => Calculator.Evaluate(formula), Throws.InstanceOf<InputException>().With.Message.Contains(reason));

    [TestCase("permsum(s,4,sign(s)*prod(i,1,4,i^s(i)))", "288")]
    [TestCase("det(matrix(i,j,4,i^j))", "288")]
    [TestCase("det(matrix(i,j,0,i))*permsum(s,0,sign(s))", "1")]
    [TestCase("sum(i,2,2,trace(matrix(i,j,i,10*i+j)))", "33")]
    [TestCase("sum(j,2,2,trace(matrix(i,j,j,10*i+j)))", "33")]
    [TestCase("compsum(k,3,4,k(1)^2) + compsum(k,0,1,k(1)) + compsum(k,2,-1,1)", "50")]
    [TestCase("partsum(l,3,6,l(1))", "27")]
    [TestCase("partsum(l,100,100,1)", "190569292")]
    [TestCase("permsum(s,2,permsum(t,2,s(t(1))*permsum(s,2,s(1))))", "18")]
    [TestCase("hyper([-3,1/2],[1/3],2)", "-31/14")]
    [TestCase("Gamma(5) + 1/Gamma(-3)", "24")]
    public void A_finite_formula_has_its_exact_value(string formula, string value) => Assert.That(Calculator.EvaluateExactly(formula).Real, Is.EqualTo(value));

    [TestCase("phi([q^3,q^(1/2)],[1/5],1/q,1/q)", "qp(q^(-1/2)/5,3,1/q)/qp(1/5,3,1/q)*q^(3/2)")]
    [TestCase("phi([q^(-6),3],[1/5],q^2,q^2)", "qp(1/15,3,q^2)/qp(1/5,3,q^2)*27")]
    public void A_series_ends_at_a_rounded_power_of_its_base(string series, string closed)
    {
        var point = new Dictionary<string, string> { ["q"] = "sqrt(2)/2" };
        Assert.That(Calculator.Evaluate(series, point).Real, Is.EqualTo(Calculator.Evaluate(closed, point).Real));
    }

    internal sealed record Known(string Formula, string Real, string Imaginary = "0")
    {
        public override string ToString() => Formula;
    }
}
