using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Phrasing;

/// <summary>Cuts phrases without a pause, so that sound never waits for much to be planned.</summary>
internal static class PhraseCutter
{
    private const int MostWords = 32;
    private const int MostLetters = 320;
    private const int WordsInFirstPhrase = 5;

    /// <summary>Cuts a phrase that found no break, such as a very long number.</summary>
    public static IEnumerable<Phrase> Bound(Phrase phrase)
    {
        var (start, words, letters) = (0, 0, 0);
        for (int i = 0; i < phrase.Items.Count; i++)
        {
            if (phrase.Items[i] is not Word word)
                continue;
            if (words == MostWords || letters >= MostLetters)
            {
                yield return Part(phrase, start, i);
                (start, words, letters) = (i, 0, 0);
            }

            words++;
            letters += word.Text.Length;
        }

        yield return start == 0 ? phrase : Part(phrase, start, phrase.Items.Count);
    }

    /// <summary>Cuts the first phrase in two if it is long.</summary>
    public static IEnumerable<Phrase> ShortenFirst(IEnumerable<Phrase> phrases) => phrases.SelectMany((phrase, index) => index == 0 ? Shorten(phrase) : [phrase]);

    private static Phrase[] Shorten(Phrase phrase)
    {
        int[] words = [.. Enumerable.Range(0, phrase.Items.Count).Where(index => phrase.Items[index] is Word)];
        if (words.Length < 2 * WordsInFirstPhrase)
            return [phrase];
        int cut = words[WordsInFirstPhrase];
        return [Part(phrase, 0, cut), Part(phrase, cut, phrase.Items.Count)];
    }

    private static Phrase Part(Phrase phrase, int start, int end)
    {
        bool isLast = end == phrase.Items.Count;
        return phrase with
        {
            Items = [.. phrase.Items.Skip(start).Take(end - start)],
            Break = isLast ? phrase.Break : PhraseBreak.None,
            Tune = isLast ? phrase.Tune : Tune.Continuation,
            Opens = start == 0 ? phrase.Opens : null,
            CarriesOn = phrase.CarriesOn || start > 0,
        };
    }
}
