using SapiVoices.Frontend.Languages.Thai;

namespace SapiVoices.Trainers.Thai;

/// <summary>Gathers the words to learn from. Each is taken from the most trusted source that has it.</summary>
internal static class ThaiExamples
{
    private const float CompoundTrust = 0.5f;
    private const float NameTrust = 0.6f;
    private const float AlignerTrust = 0.4f;

    // A frequent word is met twice, since a mistake in it is heard more often.
    private const int FrequentCount = 500;

    public static ThaiExample[] Gather(Edition edition)
    {
        var context = edition.Context;
        var counts = ThaiLexicon.Counts(context);
        var seen = new HashSet<string>();
        List<ThaiEntry> Unseen(IEnumerable<ThaiEntry> entries) =>
            [.. entries.Where(entry => edition.Learns(entry.Split) && seen.Add(entry.Word))];

        var own = Unseen(OwnReadings.Words(context));
        if (own.Where(entry => ThaiExample.From(entry, 1) is null).Select(entry => entry.Word).ToList() is [_, ..] unreadable)
            throw new VoiceDataException($"The rules do not allow our own readings of {string.Join(' ', unreadable)}.");
        List<ThaiEntry> trusted = [.. own, .. Unseen([.. ThaiLexicon.WikiPron(context), .. ThaiLexicon.Wiktionary2022(context)])];
        var places = PlaceNames.Read(context).Where(place => edition.Learns(place.Split) && !seen.Contains(place.Name))
            .Select(place => PlaceNames.ToExample(place, NameTrust)).OfType<ThaiExample>().ToList();
        seen.UnionWith(places.Select(place => place.Lattice.Word));

        var aligner = ThaiLexicon.ForcedAligner(context);
        var spellings = counts.Keys.Where(ThaiLexicon.IsCleanSpelling).Concat(aligner.Select(entry => entry.Word));
        var names = Unseen(OwnReadings.JoinedNames(context));
        var compounds = Unseen(spellings.Select(new Compounds(trusted, counts).Read).OfType<ThaiEntry>());
        return
        [
            .. From(trusted, 1).SelectMany(example => Enumerable.Repeat(example, IsFrequent(example.Lattice.Word) ? 2 : 1)),
            .. places,
            .. From(names, NameTrust),
            .. From(compounds, CompoundTrust).Select(example => example.WithSounds(ShortInsideCompound)),
            .. From(Unseen(aligner), AlignerTrust).Select(example => example.WithSounds(RegularUnlessBorrowed)),
        ];

        bool IsFrequent(string word) => counts.GetValueOrDefault(word) >= FrequentCount;
    }

    /// <summary>The spellings that are learned beyond Wiktionary's, which the segmenter must not cut where that changes them.</summary>
    public static IEnumerable<string> Names(Edition edition) =>
        OwnReadings.Words(edition.Context).Concat(OwnReadings.JoinedNames(edition.Context)).Select(entry => entry.Word)
            .Concat(PlaceNames.Read(edition.Context).Select(place => place.Name))
            .Where(name => edition.Learns(DataSplit.Of(name)));

    private static IEnumerable<ThaiExample> From(List<ThaiEntry> entries, float trust) =>
        entries.Select(entry => ThaiExample.From(entry, trust)).OfType<ThaiExample>();

    /// <summary>น้ำ, ได้ and ไม้ are long on their own but short, as spelt, at the head of a compound.</summary>
    private static SyllableSound ShortInsideCompound(ThaiSyllable[] syllables, int index, SyllableSound sound) =>
        index < syllables.Length - 1 && syllables[index].Vowel is { IsLong: false, OwnFinal: not null } ? sound with { IsLong = false } : sound;

    /// <summary>
    /// What the aligner's dictionary adds to Wiktionary looks machine-made, and often gives a native syllable a foreign tone.
    /// We believe its irregular sounds only in syllables whose spelling is foreign too.
    /// </summary>
    private static SyllableSound RegularUnlessBorrowed(ThaiSyllable[] syllables, int index, SyllableSound sound)
    {
        var syllable = syllables[index];
        bool hasForeignEnding = syllable.End - syllable.VowelEnd > 1 || (syllable.Final != 0 && !ThaiConsonant.IsNativeFinal(syllable.Final));
        return hasForeignEnding || syllable.Onset.Kind == OnsetKind.LoanCluster
            ? sound with { HasForeignFinal = false }
            : SyllableSound.ByRule(syllables, index);
    }
}
