using System.Collections;
using SapiVoices.Frontend;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phrasing;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Trainers.Text;

internal static class CoverageTask
{
    private const int MostExamples = 10;

    [TrainingTask("evaluate-coverage", "Checks that every letter and digit of udhr.txt and sentences-*.txt lies in a word that has phones")]
    public static void Run(TrainingContext context)
    {
        var languages = new LanguageCatalog(new DataFolder(context.VoiceData));
        var analyzer = new TextAnalyzer(languages, Path.Combine(context.Cache, "no-user"), Console.Error.WriteLine);
        int failures = 0;
        foreach (var language in languages.All)
        {
            string folder = context.TextFile(language.Code, "");
            string[] lines = [.. Directory.GetFiles(folder, "sentences-*.txt").Order().Append(Path.Combine(folder, "udhr.txt")).SelectMany(File.ReadLines)];
            var silentSigns = new PhrasingRules(language.Data).SilentSigns;
            var (words, silent) = (0, 0);
            foreach (string line in lines)
            {
                var spoken = new BitArray(line.Length);
                foreach (var word in analyzer.Analyze([new Fragment(line)], language, ReadingOptions.Default).SelectMany(phrase => phrase.Items).OfType<Word>())
                {
                    words++;
                    for (int at = word.Source.Start; at < word.Source.End; at++)
                        spoken[at] |= word.Syllables.Any(syllable => syllable.Phones.Length > 0);
                }

                foreach (int at in Enumerable.Range(0, line.Length).Where(at => !spoken[at] && char.IsLetterOrDigit(line, at) && !silentSigns.Contains(line[at].ToString())))
                {
                    if (++silent <= MostExamples)
                        Console.WriteLine($"  silent '{line[at]}' in: {line[Math.Max(0, at - 20)..Math.Min(line.Length, at + 20)]}");
                }
            }

            Console.WriteLine($"{language.Code}: {lines.Length} lines, {words} words spoken, {silent} letters or digits silent");
            failures += silent;
        }

        if (failures > 0)
            throw new VoiceDataException($"{failures} letters or digits yield no phones.");
    }
}
