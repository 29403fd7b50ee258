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
        yield return WindowsKind.Current.IsArm ? Finding.Note(WindowsKind.Current.Audience) : new(WindowsKind.Current.Audience);
        foreach (var view in SapiRegistry.Views)
        {
            var engine = CheckEngine(view);
            yield return engine;
            if (engine.Remedy is not null)
                continue;

            var installation = new Installation(Path.GetDirectoryName(view.EnginePath)!);
            yield return FolderChecks.Of(installation);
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
        foreach (var finding in tokens.SelectMany(token => CheckToken(view, installation, token, speak, aloud)))
            yield return finding;
    }

    private static Finding[] CheckToken(SapiRegistry view, Installation installation, VoiceToken token, bool speak, bool aloud)
    {
        string subject = $"{token.DisplayName}, for {view.Architecture} programs,";
        try
        {
            var voice = installation.Library.Load(token.Voice).Info;
            if (token != installation.TokenFor(voice))
                return [new($"{subject} has wrong values in the registry.", AddAgain(token.Voice))];
            if (!token.IsShipped && !new OwnVoices(installation).Holds(token.Voice))
                return [new($"{subject} lies where other accounts may be unable to read it.", AddAgain(token.Voice))];
            return speak ? Speak(subject, token, voice, installation.LocaleOf(voice), aloud) : [new($"{subject} is listed.")];
        }
        catch (Exception error) when (error is UnknownVoiceException or VoiceDataException)
        {
            string remedy = token.IsShipped ? RunSetup : $"Put the file back. Or: {AsAdministrator} 'sapivoices sapi remove {token.Name}'.";
            return [new($"{subject} cannot be loaded: {error.Message}", remedy)];
        }
        catch (SharpGenException error)
        {
            string remedy = $"Look for the cause in {EngineLogFiles.Folder}. {(aloud ? "Check the sound device." : RunSetup)}";
            return [new($"{subject} fails in SAPI with error 0x{error.HResult:X8}.", remedy)];
        }
    }

    private static Finding[] Speak(string subject, VoiceToken token, VoiceInfo voice, LanguageInfo language, bool aloud)
    {
        if (aloud)
            SapiClient.SpeakAloud(token.Voice, language.Sample);
        else if (!SapiClient.Record(token.Voice, language.Sample, voice.SampleRate).IsAudible)
            return [new($"{subject} is silent through SAPI.", RunSetup)];
        int rate = voice.SampleRate;
        var nvda = new NvdaChecks(subject, language, rate, xml => SapiClient.Record(token.Voice, xml, rate, isXml: true));
        return [new($"{subject} speaks through SAPI."), .. nvda.Run()];
    }

    private static string AddAgain(string voice) => $"{AsAdministrator} 'sapivoices sapi add \"{voice}\"'.";
}
