using System.Xml.Linq;

namespace AsepProofs.Tests;

internal sealed class PlotTests
{
    [TestCase("scgf --mu -1:1:0.5", "μ", "E(μ)")]
    [TestCase("scgf --mu 0", "μ", "E(μ)")]
    [TestCase("rate-function --current 0.1:0.3:0.1", "current j", "I(j)")]
    [TestCase("profile", "site i", "density ρ(i)")]
    public void A_plot_is_an_SVG_file_with_labelled_axes(string command, string x, string y)
    {
        using var scratch = new Scratch();
        var path = Path.Combine(scratch.Folder, "plot.svg");
        Assert.That(Tool.Run([.. $"{command} --sites 3 --q 0.3 --alpha 0.7 --beta 0.6 --plot".Split(' '), path]).ExitCode, Is.Zero);
        var svg = XElement.Load(path);
        Assert.That(svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value), Is.SupersetOf([x, y]));
        Assert.That(svg.Descendants(svg.Name.Namespace + "ellipse"), Is.Not.Empty);
    }

    [TestCase("plot.png", "should end in .svg")]
    [TestCase("absent/plot.svg", "its folder does not exist")]
    public void A_file_that_will_not_do_is_refused(string path, string message) => Assert.That(
        Tool.Run("scgf", "--mu", "1", "--sites", "2", "--q", "0", "--particles", "1", "--plot", path),
        Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains(message));
}
