using System.Reflection.PortableExecutable;
using System.Runtime.Versioning;
using SapiVoices.Installer.Com;
using SapiVoices.Installer.Registration;
using SharpGen.Runtime;

namespace SapiVoices.Installer.Diagnosis;

/// <summary>Checks the DLL, tokens and data of each registry view, then speaks through SAPI.</summary>
[SupportedOSPlatform("windows")]
internal static class SapiChecks
{
    private const string RunSetup = "Run the SapiVoices setup program.";
    private const string AsAdministrator = "As an administrator, run";

    /// <param name="checkedFolder">An installation whose data needs no second look.</param>
    /// <param name="aloud">Whether to speak through the sound device instead of into memory.</param>
    public static IEnumerable<Finding> Run(string checkedFolder, bool aloud)
    {
        var checkedFolders = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { checkedFolder };
        foreach (var view in SapiRegistry.Views)
        {
            var engine = CheckEngine(view);
            yield return engine;
            if (engine.Remedy is not null)
                continue;

            var installation = new Installation(Path.GetDirectoryName(view.EnginePath)!);
            var findings = CheckTokens(view, installation, speak: view == SapiRegistry.OfThisProcess, aloud);
            foreach (var finding in checkedFolders.Add(installation.Folder) ? DataChecks.OfVoices(installation.Folder).Concat(findings) : findings)
                yield return finding;
        }
    }

    private static Finding CheckEngine(SapiRegistry view)
    {
        string engine = $"The {view.Architecture} engine";
        if (view.EnginePath is not { } path)
            return new($"{engine} is not registered.", RunSetup);
        try
        {
            using var dll = File.OpenRead(path);
            return new PEHeaders(dll).CoffHeader.Machine == (view.Architecture == "x64" ? Machine.Amd64 : Machine.I386)
                ? new($"{engine} is {path}.")
                : new($"{engine} is registered as {path}, which is for another architecture.", $"{AsAdministrator} 'sapivoices sapi register'.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadImageFormatException)
        {
            return new($"{engine}, {path}, is {(File.Exists(path) ? "damaged or unreadable" : "missing")}.", $"{RunSetup} If the file goes again, look in the antivirus program's quarantine.");
        }
    }

    private static IEnumerable<Finding> CheckTokens(SapiRegistry view, Installation installation, bool speak, bool aloud)
    {
        var tokens = view.Tokens;
        if (tokens.Count == 0)
            yield return new($"No voice is listed for {view.Architecture} programs.", $"{AsAdministrator} 'sapivoices sapi register'.");
        foreach (string absent in SapiRegistry.Views.SelectMany(other => other.Tokens).Select(token => token.Voice).Except(tokens.Select(token => token.Voice)))
            yield return new($"The voice {absent} is not listed for {view.Architecture} programs.", AddAgain(absent));
        foreach (var token in tokens)
            yield return CheckToken(view, installation, token, speak, aloud);
    }

    private static Finding CheckToken(SapiRegistry view, Installation installation, VoiceToken token, bool speak, bool aloud)
    {
        string subject = $"{token.DisplayName}, for {view.Architecture} programs,";
        try
        {
            var voice = installation.Library.Load(token.Voice).Info;
            if (token != installation.TokenFor(voice))
                return new($"{subject} has wrong values in the registry.", AddAgain(token.Voice));
            if (!speak)
                return new($"{subject} is listed.");
            string sample = installation.LocaleOf(voice).Sample;
            if (aloud)
                SapiClient.SpeakAloud(token.Voice, sample);
            else if (!SapiClient.Record(token.Voice, sample, voice.SampleRate).AsSpan().ContainsAnyExcept((byte)0))
                return new($"{subject} is silent through SAPI.", RunSetup);
            return new($"{subject} speaks through SAPI.");
        }
        catch (Exception error) when (error is UnknownVoiceException or VoiceDataException)
        {
            return new($"{subject} cannot be loaded: {error.Message}", token.IsShipped ? RunSetup : $"Put the file back. Or: {AsAdministrator} 'sapivoices sapi remove {token.Name}'.");
        }
        catch (SharpGenException error)
        {
            return new($"{subject} fails in SAPI with error 0x{error.HResult:X8}.", $"Look for the cause in {EngineLogFiles.Folder}. {(aloud ? "Check the sound device." : RunSetup)}");
        }
    }

    private static string AddAgain(string voice) => $"{AsAdministrator} 'sapivoices sapi add \"{voice}\"'.";
}
