namespace SapiVoices.Installer.Diagnosis;

/// <summary>The outcome of one check. It is a fault if it has a remedy.</summary>
internal sealed record Finding(string Message, string? Remedy = null)
{
    public const string Reinstall = "Install SapiVoices again.";

    private string Verdict { get; init; } = Remedy is null ? "OK" : "Problem";

    /// <summary>A limit that is worth knowing and is no fault.</summary>
    public static Finding Note(string message) => new(message) { Verdict = "Note" };

    /// <summary>The verdict comes first, since the line will be heard rather than seen.</summary>
    public override string ToString() => $"{Verdict}: {Message}{(Remedy is null ? "" : $"{Environment.NewLine}  To mend it: {Remedy}")}";
}
