using System.Globalization;
using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.OldFonts;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.OldFonts;

/// <summary>Fits letter trigrams with Witten-Bell smoothing, to news and to words drawn from a frequency list.</summary>
internal static class SpellingTraining
{
    private const int DrawnWords = 400_000;
    private const int RarestLetter = 5;

    /// <summary>A pair of letters seen less often than this shares the row of its second letter.</summary>
    private const int RarestPair = 20;

    [TrainingTask("train-spelling", "The letter trigrams that tell old fonts and garbled text from real text")]
    public static void Run(TrainingContext context)
    {
        foreach (var language in new LanguageCatalog(new DataFolder(context.VoiceData)).All)
        {
            var lines = File.ReadLines(context.TextFile(language.Code, "sentences-ntrex.txt")).Concat(DrawWords(context, language));
            Fit([.. lines.SelectMany(line => Runs(line, language))]).Save(language.Data.PathOf(SpellingModel.FileName));
        }
    }

    /// <summary>Rare words are drawn more often than their share, since they hold the rare spellings.</summary>
    private static IEnumerable<string> DrawWords(TrainingContext context, Language language)
    {
        string? list = ((string[])["frequencies-unilex.tsv", "frequencies-tnc.tsv"])
            .Select(name => context.TextFile(language.Code, name))
            .FirstOrDefault(File.Exists);
        if (list is null)
            return [];
        var words = File.ReadLines(list)
            .Select(line => line.Split('\t'))
            .Select(row => (Text: row[0], Weight: Math.Pow(double.Parse(row[1], CultureInfo.InvariantCulture), 0.7)))
            .ToList();
        double scale = DrawnWords / words.Sum(word => word.Weight);
        var random = new Random(1);
        string[] drawn = [.. words.SelectMany(word => Enumerable.Repeat(word.Text, (int)(word.Weight * scale + random.NextDouble())))];
        random.Shuffle(drawn);
        return drawn.Chunk(5).Select(phrase => string.Join(language.SpacesSeparateWords ? " " : "", phrase));
    }

    private static string[] Runs(string line, Language language)
    {
        var letters = new StringBuilder();
        foreach (char character in line.Where(character => !SpellingModel.IsInvisible(character)))
            letters.Append(language.IsLetter(character) ? char.ToLowerInvariant(character) : ' ');
        return letters.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static ModelFileWriter Fit(List<string> runs)
    {
        var letters = runs.SelectMany(run => run).CountBy(letter => letter).Where(letter => letter.Value >= RarestLetter);
        string alphabet = " \uFFFD" + string.Concat(letters.Select(letter => letter.Key).Order());
        int size = alphabet.Length;
        double[] alone = new double[size];
        double[][] afterOne = [.. Enumerable.Range(0, size).Select(_ => new double[size])];
        double[][] afterTwo = [.. Enumerable.Range(0, size * size).Select(_ => new double[size])];
        foreach (string run in runs)
        {
            var (first, second) = (SpellingModel.Edge, SpellingModel.Edge);
            foreach (int next in run.Select(letter => Math.Max(SpellingModel.Unknown, alphabet.IndexOf(letter))).Append(SpellingModel.Edge))
            {
                alone[next]++;
                afterOne[second][next]++;
                afterTwo[first * size + second][next]++;
                (first, second) = (second, next);
            }
        }

        double[] shares = Smooth(alone, [.. Enumerable.Repeat(1.0 / size, size)]);
        var rows = afterOne.Select(counts => Smooth(counts, shares)).ToList();
        ushort[] rowOfPair = new ushort[size * size];
        for (int pair = 0; pair < rowOfPair.Length; pair++)
        {
            bool hasOwnRow = afterTwo[pair].Sum() >= RarestPair;
            rowOfPair[pair] = (ushort)(hasOwnRow ? rows.Count : pair % size);
            if (hasOwnRow)
                rows.Add(Smooth(afterTwo[pair], rows[pair % size]));
        }

        return new ModelFileWriter(SpellingModel.FileKind, SpellingModel.FormatVersion)
            .Add<char>("alphabet", alphabet)
            .Add<ushort>("rows", rowOfPair)
            .Add<byte>("costs", [.. rows.SelectMany(row => row).Select(Cost)]);
    }

    private static double[] Smooth(double[] counts, double[] fallback)
    {
        double total = counts.Sum();
        int kinds = Math.Max(1, counts.Count(count => count > 0));
        return [.. counts.Zip(fallback, (count, share) => (count + kinds * share) / (total + kinds))];
    }

    /// <summary>Capped, so that one slip of the finger does not outweigh a sentence.</summary>
    private static byte Cost(double share) => (byte)Math.Round(Math.Min(18, -Math.Log2(share)) * SpellingModel.StepsInBit);
}
