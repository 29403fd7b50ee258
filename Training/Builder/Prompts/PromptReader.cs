using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Builder.Prompts;

/// <summary>A text as the front end reads it, which is also what the aligner will expect to hear.</summary>
/// <param name="Text">What is written.</param>
/// <param name="Words">What is said.</param>
/// <param name="Phones">Its phones in order, with silence at each end and at each pause.</param>
internal sealed record PromptReading(string Text, List<Word> Words, List<Phone> Phones)
{
    public IEnumerable<(Phone First, Phone Second)> Diphones => Phones.Zip(Phones.Skip(1));

    public string Sounds => string.Join(" | ", Words.Select(word => IpaNotation.Format(word.Syllables)));
}

/// <summary>Reads the texts that might become prompts.</summary>
internal sealed class PromptReader(Transcriber transcriber, string language)
{
    public string Language => language;

    public PromptReading Read(string text) => Of(text, transcriber.Phrases(text, language));

    public IEnumerable<PromptReading> Sentences(string text) =>
        from phrase in transcriber.Phrases(text, language)
        where phrase.Opens is not null
        let source = phrase.Opens!.Source
        select Read(string.Join(' ', text.Substring(source.Start, source.Length).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));

    private static PromptReading Of(string text, List<Phrase> phrases)
    {
        List<Phone> phones = [Phone.Silence];
        foreach (var phrase in phrases)
        {
            phones.AddRange(SyllablePlace.Of(phrase).SelectMany(place => place.Phones));
            if (phrase.Break != PhraseBreak.None && phones[^1] != Phone.Silence)
                phones.Add(Phone.Silence);
        }

        return new PromptReading(text, [.. phrases.SelectMany(phrase => phrase.Items).OfType<Word>()], phones);
    }
}
