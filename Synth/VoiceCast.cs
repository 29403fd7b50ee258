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

    public Inventory VoiceOf(Word word)
    {
        var voice = word.Style.Voice is { } name ? Guest(name) ?? lead : lead;
        if (word.Language != voice.Language && word.Language.Code != SpokenByAll)
            voice = word.Language == lead.Language ? lead : Guest(word.Language.Code) ?? voice;
        return voice.Inventory;
    }

    public LanguageProsody ProsodyOf(Language language) => library.ProsodyOf(language);

    private Voice? Guest(string name)
    {
        if (!guests.TryGetValue(name, out var guest))
            guests[name] = guest = library.LoadOrReport(name);
        return guest;
    }
}
