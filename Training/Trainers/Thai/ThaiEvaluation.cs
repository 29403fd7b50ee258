using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Thai;

internal static class ThaiEvaluation
{
    [TrainingTask("evaluate-th-syllables", "Scores the Thai rules and a twin of the model on four dictionaries and on place names")]
    public static void Evaluate(TrainingContext context)
    {
        var twin = ThaiTraining.Twin(context);
        var language = new ThaiLanguage(twin.VoiceData);
        (string Name, Func<string, Syllable[]> Read)[] readers =
        [
            ("rules", ThaiPronouncer.RulesAlone.Pronounce),
            ("twin", language.Pronounce),
            ("through segmentation too", language.SegmentAndPronounce),
        ];
        (string Name, List<ThaiEntry> Entries)[] dictionaries =
        [
            ("Wiktionary", ThaiLexicon.Wiktionary2022(context)),
            ("LOTUS", OutsideLexicons.Lotus(context)),
            ("thaig2p", OutsideLexicons.ThaiG2p(context)),
            ("thai-notes", OutsideLexicons.ThaiNotes(context)),
        ];
        foreach (var (name, entries) in dictionaries)
        {
            var words = entries.FindAll(entry => entry.Split == twin.Scored);
            Report(name, words.Count, read => Accuracy(words, read));
        }

        var places = PlaceNames.Read(context).FindAll(place => place.Split == twin.Scored);
        Report("Places, as romanised", places.Count, read => $"{places.Average(place => place.IsReadAs(read(place.Name)) ? 100 : 0):F1}%");

        var shipped = new ThaiLanguage(new DataFolder(context.VoiceData));
        PronouncingDictionary.ReportCommon(
            context.TextFile("th", "frequencies-tnc.tsv"),
            dictionaries[0].Entries.Select(entry => new Headword(entry.Word, entry.Word, [.. entry.Readings.Select(Symbols)])),
            word => Symbols(shipped.SegmentAndPronounce(word)));

        void Report(string name, int count, Func<Func<string, Syllable[]>, string> score)
        {
            var scores = readers.Select(reader => $"{reader.Name} {score(reader.Read)}");
            Console.WriteLine($"{name}, {count} words: {string.Join("; ", scores)}");
        }
    }

    private static string[] Symbols(Transcription reading) => Symbols(reading.Phones, reading.Tones);

    private static string[] Symbols(Syllable[] spoken) =>
        Symbols(spoken.SelectMany(syllable => syllable.Phones), spoken.Select(syllable => syllable.Tone));

    private static string[] Symbols(IEnumerable<Phone> phones, IEnumerable<Tone> tones) =>
        [.. phones.Select(phone => phone.Symbol).Where(symbol => symbol != "ʔ"), .. tones.Select(tone => tone.ToString())];

    private static string Accuracy(List<ThaiEntry> words, Func<string, Syllable[]> read)
    {
        var (withTones, withoutTones) = (0, 0);
        foreach (var entry in words)
        {
            var spoken = read(entry.Word);
            withoutTones += Array.Exists(entry.Readings, reading => reading.HasPhonesOf(spoken)) ? 1 : 0;
            withTones += entry.Readings.Select(Symbols).Any(Symbols(spoken).SequenceEqual) ? 1 : 0;
        }

        return $"{100.0 * withTones / words.Count:F1}% ({100.0 * withoutTones / words.Count:F1}% ignoring tones)";
    }
}
