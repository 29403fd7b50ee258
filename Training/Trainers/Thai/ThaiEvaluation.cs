using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Thai;

internal static class ThaiEvaluation
{
    [TrainingTask("evaluate-th-syllables", "Scores the Thai rules and model on the test words of Wiktionary and of three other dictionaries")]
    public static void Evaluate(TrainingContext context)
    {
        var model = ThaiPronouncer.Open(new DataFolder(context.VoiceData).Subfolder("th"));
        (string Name, List<ThaiEntry> Entries)[] dictionaries =
        [
            ("Wiktionary", ThaiLexicon.Wiktionary2022(context)),
            ("LOTUS", OutsideLexicons.Lotus(context)),
            ("thaig2p", OutsideLexicons.ThaiG2p(context)),
            ("thai-notes", OutsideLexicons.ThaiNotes(context)),
        ];
        foreach (var (name, entries) in dictionaries)
            Report($"{name}, test", entries.FindAll(entry => entry.Split == Split.Test), model);

        var words = dictionaries[0].Entries;
        var before = Environment.CpuUsage.TotalTime;
        words.ForEach(entry => model.Pronounce(entry.Word));
        double microseconds = (Environment.CpuUsage.TotalTime - before).TotalMicroseconds / words.Count;
        Console.WriteLine($"{microseconds:F0} µs a word of {words.Average(entry => entry.Word.Length):F1} characters");
    }

    public static void Report(string name, List<ThaiEntry> words, ThaiPronouncer model) =>
        Console.WriteLine($"{name}, {words.Count} words: rules {Accuracy(words, ThaiPronouncer.RulesAlone)}; model {Accuracy(words, model)}");

    private static string Accuracy(List<ThaiEntry> words, ThaiPronouncer pronouncer)
    {
        var (withTones, withoutTones) = (0, 0);
        foreach (var entry in words)
        {
            var spoken = pronouncer.Pronounce(entry.Word);
            var samePhones = Array.FindAll(entry.Readings, reading => reading.HasPhonesOf(spoken));
            withoutTones += samePhones.Length > 0 ? 1 : 0;
            withTones += Array.Exists(samePhones, reading => reading.Tones.SequenceEqual(spoken.Select(syllable => syllable.Tone))) ? 1 : 0;
        }

        return $"{100.0 * withTones / words.Count:F1}% ({100.0 * withoutTones / words.Count:F1}% ignoring tones)";
    }
}
