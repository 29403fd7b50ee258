namespace SapiVoices.Installer.Diagnosis;

/// <summary>The outcome of one check. It is a fault if it has a remedy.</summary>
internal sealed record Finding(string Message, string? Remedy = null)
{
    public const string Reinstall = "Install SapiVoices again.";

    /// <summary>The verdict comes first, since the line will be heard rather than seen.</summary>
    public override string ToString() => Remedy is null ? $"OK: {Message}" : $"Problem: {Message}{Environment.NewLine}  To mend it: {Remedy}";
}
