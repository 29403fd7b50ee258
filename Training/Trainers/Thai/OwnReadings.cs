using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Thai;

/// <summary>The readings that we wrote ourselves, each in IPA or as Thai dictionaries respell it: กาน-จะ-นะ-บุ-รี.</summary>
internal static class OwnReadings
{
    // Every head and every tail is met in dozens of names, without swamping the dictionary.
    private const int ShareOfPairings = 4;

    /// <summary>Common words and loans that the dictionaries lack or get wrong, and well-known names.</summary>
    public static List<ThaiEntry> Words(TrainingContext context) =>
        [.. Rows(context, "readings.tsv").Concat(Rows(context, "names.tsv")).Select(row => Entry(row.Word, row.Reading))];

    /// <summary>Personal names made as parents make them, by joining two elements from Pali or Sanskrit.</summary>
    public static List<ThaiEntry> JoinedNames(TrainingContext context)
    {
        var parts = Rows(context, "name-parts.tsv").ToLookup(row => row.Word.EndsWith('-'), row => row with { Word = row.Word.Trim('-') });
        var random = new Random(1);
        return
        [
            .. from head in parts[true]
               from tail in parts[false]
               where random.Next(ShareOfPairings) == 0 && head.Word != tail.Word
               select Entry(head.Word + tail.Word, head.Reading.Then(tail.Reading)),
        ];
    }

    private static ThaiEntry Entry(string word, Transcription reading) =>
        new(word, DataSplit.Of(word), [reading with { IsCombiningForm = false }]);

    private static IEnumerable<Row> Rows(TrainingContext context, string file) =>
        from row in context.OwnLists("Thai").ReadTable(file, 2)
        let reading = ThaiScript.IsLetter(row[1][0]) ? FromRespelling(row[1]) : Transcription.Parse(row[1], tonesEndSyllables: true)
        select new Row(row[0], reading ?? throw new VoiceDataException($"{file}: '{row[1]}' is no Thai reading."));

    private static Transcription? FromRespelling(string respelling)
    {
        var syllables = Array.ConvertAll(respelling.Split('-'), OneSyllable);
        return syllables.Contains(null) ? null : Transcription.Parse(string.Concat(syllables), tonesEndSyllables: true);
    }

    private static string? OneSyllable(string spelling)
    {
        var lattice = new SyllableLattice(spelling);
        if (AsOne(lattice) is not { } index)
            return null;
        ThaiSyllable[] whole = [lattice.Syllables[index]];

        // The shortening sign cannot be written with a tone mark, and loans that need ๊ are short: แอ๊บ, ต๊อก.
        var sound = SyllableSound.ByRule(whole, 0);
        bool isShort = whole[0] is { ToneMark: '\u0E4A', Final: not '\0' } && whole[0].Vowel!.Sound(true).Symbol is "ɛː" or "ɔː";
        var spoken = (sound with { IsLong = sound.IsLong && !isShort }).Realise(whole[0], endsWord: false);
        return string.Concat(spoken.Phones.Select(phone => phone.Symbol)) + IpaNotation.Letters(spoken.Tone);
    }

    /// <summary>The index of the cheapest syllable that covers a whole spelling and sounds each of its letters, if there is one.</summary>
    private static int? AsOne(SyllableLattice lattice) => (
        from candidate in lattice.Syllables.ToArray().Index()
        let syllable = candidate.Item
        where syllable is { From.Index: 0, Vowel: not null, SilentLetters: 0 } && syllable.To == lattice.End
        where syllable.Onset.Kind is not (OnsetKind.SilentR or OnsetKind.ThrAsS)
        orderby syllable.Cost
        select (int?)candidate.Index).FirstOrDefault();

    private sealed record Row(string Word, Transcription Reading);
}
