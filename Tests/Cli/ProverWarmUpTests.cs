using AsepProofs.Cli.Commands.Pasting;

namespace AsepProofs.Tests;

internal sealed class ProverWarmUpTests
{
    [Test]
    public void The_warm_up_goes_through_a_whole_proof() => Assert.That(ProverWarmUp.Prove(), Is.Not.Empty);
}
