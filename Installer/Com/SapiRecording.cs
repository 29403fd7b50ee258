namespace SapiVoices.Installer.Com;

/// <summary>What SAPI made of one request.</summary>
/// <param name="Audio">16-bit mono PCM.</param>
/// <param name="Bookmarks">Their numbers, as NVDA reads them.</param>
internal sealed record SapiRecording(byte[] Audio, IReadOnlyList<int> Bookmarks)
{
    public bool IsAudible => Audio.AsSpan().ContainsAnyExcept((byte)0);
}
