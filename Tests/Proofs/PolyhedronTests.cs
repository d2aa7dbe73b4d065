using AsepProofs.Proofs.Checking.Terms;
using CsCheck;

namespace AsepProofs.Tests;

internal sealed class PolyhedronTests
{
    private const int Box = 3;

    private static readonly string[] Variables = ["^", "^m", "^n"];

    private static readonly Gen<LinearForm[]> Systems = Gen.Select(Gen.Int[-3, 3].Array[3], Gen.Int[-6, 6], (slopes, constant) =>
        Variables.Zip(slopes).Aggregate((LinearForm)constant, (form, term) => form + term.Second * LinearForm.Of(term.First))).Array[0, 6];

    private static readonly int[][] Points =
    [
        .. from x in Enumerable.Range(-Box, 2 * Box + 1) from y in Enumerable.Range(-Box, 2 * Box + 1) from z in Enumerable.Range(-Box, 2 * Box + 1) select new[] { x, y, z },
    ];

    [Test]
    public void A_polyhedron_with_an_integer_point_is_not_empty() =>
        Systems.Check(forms => Assert.That(!Polyhedron.Of(forms).IsEmpty || !Points.Any(point => Holds(forms, point))), 3_000);

    [Test]
    public void Its_constraints_have_the_integer_points_of_the_forms() => Gen.Select(Systems, Systems).Check(
        pair => Assert.That(Polyhedron.Of(pair.Item1).With(pair.Item2).Constraints is var kept && Points.All(point => Holds(kept, point) == Holds([.. pair.Item1, .. pair.Item2], point))), 1_000);

    [Test]
    public void A_projection_loses_its_variable_and_no_point() => Systems.Check(forms => Assert.That(Polyhedron.Of(forms).Without(["^m"]).Constraints is var shadow
        && shadow.All(form => form["^m"] == 0) && Points.All(point => !Holds(forms, point) || Holds(shadow, point))), 1_000);

    [Test]
    public void A_strip_between_two_integers_is_empty()
    {
        var (m, n) = (LinearForm.Of("^m"), LinearForm.Of("^n"));

        Assert.That(Polyhedron.Of(2 * m - 2 * n - 1, 2 * n - 2 * m + 1).IsEmpty);
        Assert.That(Polyhedron.Of(m - n - 1, n - LinearForm.K, LinearForm.K - m).IsEmpty);
    }

    private static bool Holds(IEnumerable<LinearForm> forms, int[] point) =>
        forms.All(form => form.Constant + form["^"] * point[0] + form["^m"] * point[1] + form["^n"] * point[2] >= 0);
}
