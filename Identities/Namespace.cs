namespace AsepProofs.Identities;

internal static class IdentitiesAssembly;
