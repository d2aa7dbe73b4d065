using AsepProofs.Asep;
using AsepProofs.Identities;
using AsepProofs.Numeric;
using AsepProofs.Symbolic;

var claims = ClaimVerifier.VerifyFiles(["sample.toml"], new VerificationOptions { Seed = 7 });
foreach (var claim in claims)
{
    Console.WriteLine($"{claim.Id}: {claim.Verdict} by {claim.Method}");
}

// The totally asymmetric chain with alpha = beta = 1 has the mean current (L + 2)/(4L + 2).
var chain = new OpenChain(sites: 10, q: 0, alpha: 1, beta: 1);
var current = CurrentStatistics.ExactCumulants(chain, order: 1).Cumulants[0];
Console.WriteLine($"current: {current}");

var product = Calculator.EvaluateExactly("qp(1/3, -3)", new Dictionary<string, string> { ["q"] = "1/2" });
Console.WriteLine($"product: {product}");

return claims.All(claim => claim.Passed) && product.Real == "27/5" && current.Value == Rational.Parse("2/7") ? 0 : 1;
