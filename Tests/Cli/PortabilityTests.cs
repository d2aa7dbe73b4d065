namespace AsepProofs.Tests;

internal sealed class PortabilityTests
{
    [TestCase("cumulants --sites 30 --q 0.5 --alpha 0.1 --beta 0.1 --order 6 --digits 60 --method fusion")]
    [TestCase("scgf --sites 6 --q 0.3 --particles 3 --mu -2:2:1 --digits 40 --method matrix")]
    [TestCase("verify --only II.C-2* --format json")]
    public async Task One_thread_without_vector_instructions_prints_the_same(string command)
    {
        var plain = await Shell.Run(Repository.Root, $"set -f; DOTNET_EnableHWIntrinsic=0 DOTNET_PROCESSOR_COUNT=1 LC_ALL=de_DE.UTF-8 asep-proofs {command}");
        Assert.That((plain.ExitCode, plain.Out), Is.EqualTo((0, Tool.Run(command.Split(' ')).Out)));
    }
}
