using SapiVoices.Frontend;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Builder.Alignment;

/// <summary>Gives the phones that a recording should hold: those that the voices themselves would say for its text.</summary>
internal sealed class Transcriber
{
    private readonly DataFolder voiceData;
    private readonly LanguageCatalog languages;
    private readonly TextAnalyzer analyzer;
    private readonly Dictionary<string, LanguageProsody> prosodies = [];

    public Transcriber(DataFolder voiceData, string userFolder)
    {
        this.voiceData = voiceData;
        languages = new LanguageCatalog(voiceData);
        analyzer = new TextAnalyzer(languages, userFolder, null);
    }

    public List<Phrase> Phrases(string text, string language) =>
        [.. analyzer.Analyze([new Fragment(text)], languages.Find(language) ?? throw new ArgumentException($"There is no language '{language}'."), ReadingOptions.Default)];

    /// <summary>The phones of each word, with diphthongs as their two vowels.</summary>
    public Phone[][] Words(string text, string language)
    {
        var words = new List<List<Phone>>();
        foreach (var place in Phrases(text, language).SelectMany(SyllablePlace.Of))
        {
            string code = place.Word.Language.Code;
            if (!prosodies.TryGetValue(code, out var prosody))
                prosodies[code] = prosody = new LanguageProsody(ProsodyTable.Load(voiceData, code, learned: false));
            if (place.Index == 0 || words.Count == 0)
                words.Add([]);
            words[^1].AddRange(place.Phones.SelectMany((_, index) => prosody.Allophone(place, index).Parts));
        }

        return [.. words.Select(word => word.ToArray())];
    }
}
