namespace AsepProofs.Tests;

internal sealed class LargeAngleTests
{
    /// <summary>The values are mpmath's, at 2,100 digits.</summary>
    [TestCase("sin(10^13)", "-0.288885294817525")]
    [TestCase("(exp(I*10^13) - exp(-I*10^13))/(2*I)", "-0.288885294817525")]
    [TestCase("cos(10^100)", "-0.928081905074655")]
    [TestCase("sin(10^2000)", "0.267836744214011")]
    public void A_large_angle_has_its_sine_and_cosine(string formula, string value) =>
        Assert.That(Tool.Run("eval", formula).Out, Does.StartWith(value));

    [TestCase("sin(10^5000)", "an angle is above 10^3000")]
    [TestCase("sin(I*10^13)", "a number is above 10^(3e11)")]
    public void What_is_too_large_is_named(string formula, string message) => Assert.That(Tool.Run("eval", formula).Error, Does.Contain(message));
}
