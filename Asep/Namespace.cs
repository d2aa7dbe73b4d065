namespace AsepProofs.Asep;

internal static class AsepAssembly;
