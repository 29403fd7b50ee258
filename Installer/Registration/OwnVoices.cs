using System.Security.Cryptography;

namespace SapiVoices.Installer.Registration;

/// <summary>Copies of users' own voices beside the engine, since SAPI lists a voice for every account and a profile is private.</summary>
internal sealed class OwnVoices(Installation installation)
{
    private const int HashLength = 12;

    private readonly string folder = Path.Combine(installation.LastingFolder, "OwnVoices");

    public bool Holds(string path) => path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.OrdinalIgnoreCase);

    /// <summary>The token of a copy. Each version has a folder of its own, because a running screen reader holds its file open.</summary>
    public VoiceToken Share(VoiceToken token)
    {
        if (token.IsShipped || Holds(token.Voice))
            return token;
        byte[] bytes = File.ReadAllBytes(token.Voice);
        string copy = Path.Combine(folder, Convert.ToHexStringLower(SHA256.HashData(bytes))[..HashLength], Path.GetFileName(token.Voice));
        // File.Copy would carry the profile's encryption along.
        if (!File.Exists(copy))
            AtomicFile.Write(copy, stream => stream.Write(bytes));
        return token with { Voice = copy };
    }
}
