namespace SapiVoices.Frontend.Phonetics;

/// <summary>Whether these consonants, two or more, may start a syllable inside a word.</summary>
internal delegate bool OnsetRule(ReadOnlySpan<Phone> cluster);

/// <summary>Where the syllable of a nucleus starts: from <paramref name="first"/>, just after the nucleus before, up to <paramref name="nucleus"/>.</summary>
internal delegate int BoundaryRule(ReadOnlySpan<Phone> word, int first, int nucleus);

/// <summary>Divides phones into syllables, giving each the longest onset that its language allows.</summary>
internal static class Syllabifier
{
    /// <summary>Makes an unstressed syllable around each syllabic phone, or a single one if there is none.</summary>
    /// <param name="phones">One word.</param>
    /// <param name="isOnset">The language's onsets; by default <see cref="RisesInSonority"/>.</param>
    public static Syllable[] Split(ReadOnlySpan<Phone> phones, OnsetRule? isOnset = null) =>
        SplitAt(phones, (word, first, nucleus) => nucleus - OnsetLength(word[first..nucleus], isOnset ?? RisesInSonority));

    /// <summary>As <see cref="Split"/>, for a language that places each boundary itself.</summary>
    public static Syllable[] SplitAt(ReadOnlySpan<Phone> phones, BoundaryRule findBoundary)
    {
        var syllables = new List<Syllable>();
        int start = 0, lastNucleus = -1;
        for (int i = 0; i < phones.Length; i++)
        {
            if (!phones[i].Has(Traits.Syllabic))
                continue;
            if (lastNucleus >= 0)
            {
                int boundary = findBoundary(phones, lastNucleus + 1, i);
                syllables.Add(new Syllable(phones[start..boundary].ToArray()));
                start = boundary;
            }

            lastNucleus = i;
        }

        if (start < phones.Length)
            syllables.Add(new Syllable(phones[start..].ToArray()));
        return [.. syllables];
    }

    /// <summary>A copy of a word with one syllable stressed, or none if the index lies outside it.</summary>
    public static Syllable[] StressedOn(this Syllable[] word, int index)
    {
        var stressed = new Syllable[word.Length];
        for (int i = 0; i < word.Length; i++)
        {
            var stress = i == index ? Stress.Primary : Stress.None;
            stressed[i] = word[i].Stress == stress ? word[i] : word[i] with { Stress = stress };
        }

        return stressed;
    }

    /// <summary>An obstruent and then ever more open sounds, from a liquid on: <c>pr</c> and <c>kj</c>, but not <c>pt</c> or <c>ml</c>.</summary>
    public static bool RisesInSonority(ReadOnlySpan<Phone> cluster)
    {
        for (int i = 1; i < cluster.Length; i++)
        {
            if (cluster[i].Manner <= Manner.Nasal || cluster[i].Manner <= cluster[i - 1].Manner)
                return false;
        }

        return cluster[0].Manner < Manner.Nasal;
    }

    private static int OnsetLength(ReadOnlySpan<Phone> consonants, OnsetRule isOnset)
    {
        const int LongestOnset = 4;
        if (consonants is [] or [.., { Manner: Manner.Nasal, Place: Place.Velar }])
            return 0;
        int length = Math.Min(consonants.Length, LongestOnset);
        while (length > 1 && !isOnset(consonants[^length..]))
            length--;
        return length;
    }
}
