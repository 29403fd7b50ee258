using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Runs;

namespace SapiVoices.Frontend.Stages;

/// <summary>Which language reads what in one sentence. Each answer is worked out when it is first needed.</summary>
internal sealed class SentenceLanguages(ReadOnlyMemory<char> text, Run run, Request request)
{
    private LanguageKit? winner;

    /// <summary>The language that the fragment names, or else the voice's.</summary>
    public LanguageKit Voice => run.Kit;

    /// <summary>Reads digits and symbols.</summary>
    public LanguageKit Numbers => Voice;

    /// <summary>The language that reads a letter. Scripts that none writes go to English, transliterated.</summary>
    public LanguageKit ReaderOf(char letter)
    {
        LanguageKit? only = null;
        foreach (var kit in request.Kits.All)
        {
            if (!kit.Language.IsLetter(letter))
                continue;
            if (only is not null)
                return winner?.Language.IsLetter(letter) == true ? winner : winner = AmongRivals(letter);
            only = kit;
        }

        return only ?? request.Kits.English;
    }

    /// <summary>The language that was asked for; else the one whose alphabet fits the sentence best; else the voice's.</summary>
    private LanguageKit AmongRivals(char letter) => request.Kits.All
        .Where(kit => kit.Language.IsLetter(letter))
        .MaxBy(kit => (run.NamesLanguage && kit == Voice, kit.Language.CountLetters(text.Span).InAlphabet, kit == Voice))!;
}
