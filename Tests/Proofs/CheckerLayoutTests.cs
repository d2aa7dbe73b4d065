using System.Reflection;
using System.Reflection.Emit;
using AsepProofs.Proofs.Checking;

namespace AsepProofs.Tests;

internal sealed class CheckerLayoutTests
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Type[] Types = typeof(Theorem).Assembly.GetTypes();

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    [TestCase("Checking", "Search", false)]
    [TestCase("Checking", "Printing", false)]
    [TestCase("Search", "Checking", true)]
    [TestCase("Derivations", "Checking", false)]
    [TestCase("Derivations", "Search", false)]
    [TestCase("Printing", "Search", false)]
    [TestCase("Printing", "Derivations", true)]
    [TestCase("Replaying", "Search", false)]
    [TestCase("Lean", "Search", false)]
    public void The_checker_and_the_readers_of_a_derivation_know_nothing_of_the_search(string from, string to, bool refers)
    {
        var references = Types.Where(type => IsIn(type, from)).SelectMany(type => Mentions(type).Where(other => IsIn(other, to)).Select(other => $"{type} uses {other}"));
        Assert.That(references.Distinct(), refers ? Is.Not.Empty : Is.Empty);
    }

    [Test]
    public void Every_rule_is_sealed_and_in_the_checker()
    {
        var rules = Types.Where(type => type.IsSubclassOf(typeof(Rule))).ToList();
        Assert.That(rules, Is.Not.Empty);
        Assert.That(rules.Where(rule => !rule.IsSealed || !IsIn(rule, "Checking")), Is.Empty);
    }

    [Test]
    public void A_theorem_is_made_only_by_applying_a_rule_and_cannot_be_changed()
    {
        var makers = Types.SelectMany(Methods).Where(method => Operands(method).Any(member => member is ConstructorInfo && member.DeclaringType == typeof(Theorem)));
        Assert.That(typeof(Theorem).GetConstructors(Declared).Select(constructor => constructor.IsPrivate), Is.All.True);
        Assert.That(makers, Is.EqualTo([typeof(Theorem).GetMethod(nameof(Theorem.By))]));
        Assert.That(typeof(Theorem).GetFields(Declared).Select(field => field.IsInitOnly), Is.All.True);
    }

    private static bool IsIn(Type type, string folder) => $"{type.Namespace}.".StartsWith($"AsepProofs.Proofs.{folder}.", StringComparison.Ordinal);

    private static IEnumerable<MethodBase> Methods(Type type) => type.GetMembers(Declared).OfType<MethodBase>();

    /// <summary>The types in the signatures and the compiled code of a type.</summary>
    private static IEnumerable<Type> Mentions(Type type) =>
        type.GetMembers(Declared).Concat(Methods(type).SelectMany(Operands)).Concat(type.GetInterfaces()).Append(type.BaseType).SelectMany(TypesOf);

    private static IEnumerable<Type> TypesOf(MemberInfo member) => member switch
    {
        Type { HasElementType: true } array => TypesOf(array.GetElementType()),
        Type type => type.GenericTypeArguments.SelectMany(TypesOf).Append(type),
        FieldInfo field => TypesOf(field.FieldType).Concat(TypesOf(field.DeclaringType)),
        MethodBase method => method.GetParameters().Select(parameter => parameter.ParameterType).Concat(method.IsGenericMethod ? method.GetGenericArguments() : [])
            .Append(method.DeclaringType).Append((method as MethodInfo)?.ReturnType).SelectMany(TypesOf),
        _ => [],
    };

    /// <summary>The members that the instructions of a method name.</summary>
    private static IEnumerable<MemberInfo> Operands(MethodBase method)
    {
        var body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < body.Length;)
        {
            var code = Codes[body[at] == OpCodes.Prefix1.Value ? (short)(body[at] << 8 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                yield return method.Module.ResolveMember(BitConverter.ToInt32(body, at), method.DeclaringType.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null);
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(body, at),
                _ => 4,
            };
        }
    }
}
