using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Contrasts;

internal static class ContrastEvaluation
{
    [TrainingTask("evaluate-contrasts", "Tone, aspiration and vowel length in the Khmer and Thai voices' audio, by Praat")]
    public static void Evaluate(TrainingContext context)
    {
        var library = new VoiceLibrary(context.VoiceData, context.Cache);
        string[] vowels = ["a", "i", "u", "e", "o"], stops = ["p", "t", "k"];
        foreach (var info in library.Voices.Where(voice => voice.Language is "km" or "th"))
        {
            var meter = new ContrastMeter(library.Load(info.Name), Praat.Track);
            string tone = info.Language == "th" ? "˨˩" : "";
            var onsets = stops.Select(stop => $"{stop} {meter.VoiceOnsetTime(stop, tone):0} and {meter.VoiceOnsetTime(stop + "ʰ", tone):0}");
            Console.WriteLine($"{info.Name}: voice onset time, plain and aspirated, in ms: {string.Join(", ", onsets)}");
            var ratios = meter.VowelLengths(vowels.Select(vowel => vowel + "ː"), tone).Zip(meter.VowelLengths(vowels, tone), (longer, shorter) => longer / shorter).ToList();
            Console.WriteLine($"{info.Name}: long vowels last {ratios.Average():0.00} times short ones, at least {ratios.Min():0.00}");
            if (info.Language != "th")
                continue;
            string[] sentences = [.. File.ReadLines(context.TextFile("th", "sentences-commonvoice.txt")).Where(line => DataSplit.Of(line) == Split.Test).Take(200)];
            foreach (double rate in (double[])[1, 2])
            {
                var (share, count) = meter.TonesToldApart(sentences, new Transcriber(new DataFolder(context.VoiceData), context.Cache), rate);
                Console.WriteLine($"{info.Name} at {rate}x: tones told apart in {100 * share:0.0}% of {count} stressed syllables");
            }
        }
    }
}
