using SapiVoices.Installer.Registration;

namespace SapiVoices.Installer.Diagnosis;

/// <summary>The checks that need no SAPI.</summary>
internal static class DataChecks
{
    // With the language's sample, this opens the number words, the English dictionary and the character names.
    private const string MixedText = " 125 Firefox 😀";

    /// <summary>Has every voice of an installation speak.</summary>
    public static List<Finding> OfVoices(string folder)
    {
        var findings = new List<Finding>();
        var installation = new Installation(folder, problem => findings.Add(new(problem, "Correct or replace the file named.")));
        var voices = installation.Library.Voices;
        if (voices.Count == 0)
            findings.Add(new($"{installation.Library.DataPath} holds no voice that works.", Finding.Reinstall));
        foreach (var voice in voices)
            findings.Add(TrySpeaking(installation, voice));
        return [.. findings.Distinct()];
    }

    public static IEnumerable<Finding> OfProfile()
    {
        var settings = new SettingsFile();
        yield return settings.Problem is { } problem
            ? new(problem, "Correct that line, or run 'sapivoices config --reset'.")
            : new(File.Exists(settings.Path) ? $"The settings in {settings.Path} can be read." : "The default settings apply.");
        if (EngineLogFiles.Newest is { } log)
            yield return new($"The engine's newest log is {log.FullName}.");
    }

    private static Finding TrySpeaking(Installation installation, VoiceInfo info)
    {
        try
        {
            string sample = installation.LocaleOf(info).Sample;
            var speech = installation.Library.Load(info.Path).Speak([new Fragment(sample + MixedText), new Fragment(sample) { Kind = FragmentKind.Spell }]);
            Span<short> samples = stackalloc short[4096];
            bool heard = false;
            while (speech.Read(samples) is > 0 and var count)
                heard |= samples[..count].ContainsAnyExcept((short)0);
            return heard ? new($"The voice {info.Name} and its data work.") : new($"The voice {info.Name} is silent.", Finding.Reinstall);
        }
        catch (VoiceDataException error)
        {
            return new(error.Message, Finding.Reinstall);
        }
    }
}
