using System.Net;
using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Settings;

namespace SapiVoices.Hosts;

/// <summary>What both hosts need of the library: the user's voices and settings, and a reading for any request.</summary>
/// <param name="userFolder">The user's profile folder unless given.</param>
/// <param name="report">Hears of problems. It is never given the spoken text.</param>
internal sealed partial class HostEngine(string? userFolder, Action<string> report)
{
    private readonly VoiceLibrary library = new(userFolder: userFolder, report: report);
    private readonly SettingsFile settings = new(userFolder, report);
    private readonly LanguageCatalog languages = new(DataFolder.BesideProgram);

    /// <summary>By language, with each one's default first.</summary>
    public IReadOnlyList<VoiceInfo> Voices => library.Voices;

    public UserSettings Settings => settings.Current;

    public void Report(string problem) => report(problem);

    public string? LanguageByScript(string text) => languages.FindByScript(text)?.Code;

    /// <summary>Chooses by the first of these languages that has a voice, and falls back to any voice rather than to silence.</summary>
    /// <param name="name">A voice asked for by name, which wins if it exists.</param>
    /// <param name="languageTags">Such as <c>th-TH</c>; nulls are passed over.</param>
    /// <param name="isPreferred">Chooses among a language's voices.</param>
    public Voice ChooseVoice(string? name, IEnumerable<string?> languageTags, Func<VoiceInfo, bool> isPreferred)
    {
        var voices = Voices;
        if (voices.Count == 0)
            throw new UnknownVoiceException("No voice is installed. Install SapiVoices again.");

        var chosen = voices.FirstOrDefault(voice => voice.Name == name);
        if (chosen is null)
        {
            string language = languageTags.Select(tag => languages.Find(tag ?? "")?.Code).FirstOrDefault(code => voices.Any(voice => voice.Language == code)) ?? voices[0].Language;
            chosen = voices.Where(voice => voice.Language == language).OrderByDescending(isPreferred).First();
        }

        return library.Load(chosen.Path);
    }

    /// <summary>Reads SSML. Clients send it malformed too, and then its words matter more than its markup.</summary>
    public IReadOnlyList<Fragment> ReadMarkup(string ssml)
    {
        try
        {
            return Ssml.Parse(ssml);
        }
        catch (FormatException)
        {
            report("A message was not valid SSML, so its markup was ignored.");
            return [.. WordsAndMarks(ssml)];
        }
    }

    private static IEnumerable<Fragment> WordsAndMarks(string ssml)
    {
        int start = 0;
        foreach (Match tag in Tag().Matches(ssml))
        {
            yield return Words(ssml, start, tag.Index);
            if (tag.Groups["mark"].Success)
                yield return new Fragment(FragmentKind.Bookmark, tag.Groups["mark"].Value.AsMemory(), tag.Index);
            start = tag.Index + tag.Length;
        }

        yield return Words(ssml, start, ssml.Length);
    }

    private static Fragment Words(string ssml, int start, int end) => new(FragmentKind.Text, WebUtility.HtmlDecode(ssml[start..end]).AsMemory(), start);

    [GeneratedRegex("""<mark\s+name=["'](?<mark>[^"'<>]*)["']\s*/>|<[/?]?[a-z][^<>]*>""")]
    private static partial Regex Tag();
}
