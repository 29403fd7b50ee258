using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Prompts;

/// <summary>Picks from a text the few sentences that hold most of its diphones.</summary>
internal static class SentencePicker
{
    private const int FewestPhones = 12, MostPhones = 80, LongestLine = 100_000;

    /// <summary>Later examples of a diphone count for less, but give the builder a choice.</summary>
    private static readonly double[] WorthOfExample = [1, 0.2, 0.05];

    public static List<PromptReading> Pick(string text, PromptReader reader, int count)
    {
        var heard = new Dictionary<(Phone, Phone), int>();
        double Worth(PromptReading sentence) =>
            sentence.Diphones.Distinct().Sum(diphone => WorthOfExample.ElementAtOrDefault(heard.GetValueOrDefault(diphone))) / Math.Sqrt(sentence.Phones.Count);

        var sentences = Paragraphs(text).SelectMany(reader.Sentences).Where(sentence => IsEasyToRead(sentence, reader.Language)).DistinctBy(sentence => sentence.Text);
        var queue = new PriorityQueue<PromptReading, double>(sentences.Select(sentence => (sentence, -Worth(sentence))));
        var picked = new List<PromptReading>();
        while (picked.Count < count && queue.TryDequeue(out var sentence, out double priority) && priority < 0)
        {
            // A sentence's worth only falls, so one that has kept its worth is the best.
            if (Worth(sentence) < -priority)
            {
                queue.Enqueue(sentence, -Worth(sentence));
                continue;
            }

            picked.Add(sentence);
            foreach (var diphone in sentence.Diphones)
                heard[diphone] = heard.GetValueOrDefault(diphone) + 1;
        }

        return picked;
    }

    private static IEnumerable<string> Paragraphs(string text) => text.Split('\n').SelectMany(line => line.Chunk(LongestLine)).Select(line => new string(line));

    /// <summary>People read numbers, abbreviations and foreign words in more ways than one, and the aligner knows only ours.</summary>
    private static bool IsEasyToRead(PromptReading sentence, string language) =>
        sentence.Phones.Count is >= FewestPhones and <= MostPhones
        && !sentence.Text.Any(character => char.IsDigit(character) || char.IsSymbol(character) || char.IsAsciiLetter(character) || char.IsControl(character))
        && sentence.Words.TrueForAll(word => word.Language.Code == language && Math.Abs(word.Text.Length - word.Source.Length) <= 1)
        && sentence.Words.DistinctBy(word => word.Source).Count() == sentence.Words.Count;
}
