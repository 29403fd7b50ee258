using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Stages;

/// <summary>What the stages share while they read one request.</summary>
/// <param name="Kits">Every language.</param>
/// <param name="Voice">The voice's language.</param>
/// <param name="Options">The listener's choices.</param>
/// <param name="Dictionaries">The user's own readings.</param>
internal sealed record Request(LanguageKits Kits, LanguageKit Voice, ReadingOptions Options, UserDictionaries Dictionaries);
