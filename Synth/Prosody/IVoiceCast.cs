using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Synth.Prosody;

/// <summary>Who speaks each word of a speech, and with what prosody.</summary>
internal interface IVoiceCast
{
    Inventory VoiceOf(Word word);

    LanguageProsody ProsodyOf(Language language);
}
