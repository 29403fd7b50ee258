using System.Runtime.InteropServices;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Stages;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend;

/// <summary>Gives every word of a phrase its syllables.</summary>
internal sealed class Pronouncer(Request request)
{
    private readonly LanguageKits kits = request.Kits;

    public Phrase Pronounce(Phrase phrase)
    {
        var words = phrase.Items.OfType<Word>().ToList();
        if (words.Exists(IsSilentSign) && !words.TrueForAll(IsSilentSign))
            return Pronounce(phrase with { Items = [.. phrase.Items.Where(item => item is not Word word || !IsSilentSign(word))] });

        for (int start = 0, end; start < words.Count; start = end)
        {
            var language = words[start].Language;
            end = words.FindIndex(start, word => word.Language != language) is >= 0 and var other ? other : words.Count;
            PronounceRun(CollectionsMarshal.AsSpan(words)[start..end], kits.Of(language), endsPhrase: end == words.Count);
        }

        return words.TrueForAll(HasSound) ? phrase : phrase with { Items = [.. phrase.Items.SelectMany(NameIfSilent)] };
    }

    private static void PronounceRun(ReadOnlySpan<Word> words, LanguageKit kit, bool endsPhrase)
    {
        List<(Word Word, Syllable[] Syllables)>? given = null;
        for (int i = 0; i < words.Length; i++)
        {
            var word = words[i];
            if (word.Syllables.Length > 0)
            {
                (given ??= []).Add((word, word.Syllables));
                continue;
            }

            word.Syllables = kit.Pronounce(word.Text);

            // A function word that ends its phrase, or is all of it, has nothing to lean on.
            word.IsFunctionWord = !(endsPhrase && i == words.Length - 1) && kit.Phrasing.FunctionWords.Contains(word.Text);
        }

        kit.Language.Connect(words);

        // What the user or a table of names spelled out in IPA stays as it was given.
        foreach (var (word, syllables) in given ?? [])
            (word.Syllables, word.IsFunctionWord) = (syllables, false);
    }

    private bool IsSilentSign(Word word) => word.Text.Length == 1 && kits.Of(word.Language).Phrasing.SilentSigns.Contains(word.Text);

    private static bool HasSound(Word word) => Array.Exists(word.Syllables, syllable => syllable.Phones.Length > 0);

    /// <summary>Replaces a word that has no reading, such as a lone vowel sign, by the names of its characters.</summary>
    private IEnumerable<PhraseItem> NameIfSilent(PhraseItem item)
    {
        if (item is not Word word || HasSound(word))
            return [item];

        var place = LanguageChoice.Apply(Block.Of(Run.Of(" ", request.Voice), 0), request).Single();
        return Respelling.Apply(WordFinding.Spell(place, word.Text, request), request)
            .Where(name => name.Kind == PieceKind.Word)
            .Select(name => new Word(name.Said!, word.Source, name.Kit.Language, word.Style)
            {
                Syllables = name.Syllables ?? name.Kit.Pronounce(name.Said!),
            })
            .Where(HasSound);
    }
}
