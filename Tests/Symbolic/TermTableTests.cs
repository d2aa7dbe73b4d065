using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Tests;

internal sealed class TermTableTests
{
    [Test]
    public void A_table_holds_what_a_dictionary_holds_as_terms_come_and_cancel([Values(2, 8, 9, 300)] int monomials)
    {
        var random = new Random(monomials);
        var (table, plain) = (new TermTable(0), new Dictionary<Monomial, Rational>());
        for (var step = 1; step <= 3_000; step++)
        {
            var (monomial, coefficient) = (Monomial.Of("x", random.Next(monomials)), (Rational)random.Next(-1, 2));
            Assert.That(table.Add(monomial, coefficient), Is.EqualTo(!plain.ContainsKey(monomial)));
            if ((plain[monomial] = plain.GetValueOrDefault(monomial) + coefficient).IsZero || step % 7 == 0)
            {
                Assert.That(table.Remove(monomial, out var removed) ? removed : 0, Is.EqualTo(plain[monomial]));
                plain.Remove(monomial);
            }

            table = step % 500 == 0 ? table.Copy(room: 0) : table;
            Assert.That((table.Count, table.Keys.Count()), Is.EqualTo((plain.Count, plain.Count)));
            Assert.That(plain.All(term => table[term.Key] == term.Value), Is.True);
        }
    }
}
