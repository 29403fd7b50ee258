using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Synth;

/// <summary>The chosen voice speaks its own language and English; another script goes to that language's voice, if there is one.</summary>
internal sealed class VoiceCast(VoiceLibrary library, Voice lead) : IVoiceCast
{
    private const string SpokenByAll = "en";

    private readonly Dictionary<string, Voice?> guests = [];
    private IReadOnlyList<VoiceInfo>? installed;

    public Inventory VoiceOf(Word word)
    {
        var voice = word.Style.Voice is { } name ? Guest(name) ?? lead : lead;
        if (word.Language != voice.Language && word.Language.Code != SpokenByAll)
            voice = word.Language == lead.Language ? lead : Guest(word.Language.Code) ?? voice;
        bool isNamed = word.Style.Voice == voice.Info.Name;
        return (word.Style.IsFemale is { } isFemale && !isNamed ? OfGender(voice, isFemale) : voice).Inventory;
    }

    public LanguageProsody ProsodyOf(Language language) => library.ProsodyOf(language);

    private Voice OfGender(Voice voice, bool isFemale)
    {
        var gender = isFemale ? VoiceGender.Female : VoiceGender.Male;
        if (voice.Info.Gender == gender)
            return voice;
        installed ??= library.Voices;
        var other = installed.FirstOrDefault(info => info.Language == voice.Info.Language && info.Gender == gender);
        return other is null ? voice : Guest(other.Name) ?? voice;
    }

    private Voice? Guest(string name)
    {
        if (!guests.TryGetValue(name, out var guest))
            guests[name] = guest = library.LoadOrReport(name);
        return guest;
    }
}
