using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.LetterToSound;

namespace SapiVoices.Trainers.LetterToSound;

/// <summary>An example with the right label for each letter and for its end.</summary>
internal sealed record LabelledExample(Spelling Spelling, int[] Labels, int Weight);

/// <summary>The labels that aligning a lexicon finds, and the examples that they can spell out.</summary>
internal sealed record LabelledExamples(LabelSet Labels, List<LabelledExample> Examples)
{
    private const byte EndOpening = LabelSet.Openings - 1;

    public static LabelledExamples From(IReadOnlyList<Example> examples, LetterToSoundOptions options)
    {
        var aligned = examples.Zip(ChunkAligner.Align(examples, options.LongestChunk))
            .Where(pair => pair.Second is not null)
            .Select(pair => (Example: pair.First, Readings: Cut(pair.First, pair.Second!)))
            .ToList();
        var weights = aligned.SelectMany(word => word.Readings, (word, reading) => (reading, word.Example.Weight))
            .AggregateBy(use => use.reading, 0, (sum, use) => sum + use.Weight)
            .ToDictionary();
        List<Reading> kept =
        [
            .. weights.Keys.GroupBy(reading => reading.Letter).OrderBy(letter => letter.Key).SelectMany(letter => letter
                .OrderByDescending(reading => weights[reading])
                .Where((reading, rank) => rank == 0 || weights[reading] >= options.LeastLabelWeight)
                .Take(WeightTable.LongestRow)),
        ];

        var labelOf = kept.Index().ToDictionary(item => item.Item, item => item.Index + 1);
        var labelled = aligned.Where(word => word.Readings.All(labelOf.ContainsKey))
            .Select(word => new LabelledExample(word.Example.Spelling, [.. word.Readings.Select(reading => labelOf[reading]), 0], word.Example.Weight));
        return new LabelledExamples(BuildLabelSet(kept, Shapes(kept, weights), options), [.. labelled]);
    }

    private static Reading[] Cut(Example example, int[] lengths)
    {
        var readings = new Reading[lengths.Length];
        for (int letter = 0, start = 0; letter < lengths.Length; start += lengths[letter++])
            readings[letter] = new Reading(example.Spelling.Letters[letter], string.Join(' ', example.Symbols, start, lengths[letter]));
        return readings;
    }

    /// <summary>Numbers the commonest chunks that remain when each letter's own symbol is blanked out; the rest share the last number.</summary>
    private static Dictionary<Reading, byte> Shapes(List<Reading> readings, Dictionary<Reading, int> weights)
    {
        var uses = readings.SelectMany(reading => reading.Symbols, (reading, symbol) => (reading.Letter, Symbol: symbol, Weight: weights[reading])).ToList();
        var overall = uses.AggregateBy(use => use.Symbol, 0.0, (sum, use) => sum + use.Weight).ToDictionary();

        // Marks that go with every letter, such as the syllable dot, are nobody's own.
        var ownSymbol = uses.GroupBy(use => use.Letter).ToDictionary(
            letter => letter.Key,
            letter => letter.GroupBy(use => use.Symbol).MaxBy(symbol => symbol.Sum(use => use.Weight) / Math.Sqrt(overall[symbol.Key]))!.Key);
        return readings.GroupBy(reading => string.Join(' ', reading.Symbols.Select(symbol => symbol == ownSymbol[reading.Letter] ? "*" : symbol)))
            .OrderByDescending(shape => shape.Sum(reading => weights[reading]))
            .SelectMany((shape, rank) => shape.Select(reading => (reading, (byte)Math.Min(rank, LabelSet.Shapes - 1))))
            .ToDictionary();
    }

    private static LabelSet BuildLabelSet(List<Reading> readings, Dictionary<Reading, byte> shapes, LetterToSoundOptions options)
    {
        string[] symbols = [.. readings.SelectMany(reading => reading.Symbols).Distinct()];
        var (letters, firstLabels, labels, chunks) = (new List<char>(), new List<int>(), new List<Label> { new(0, 0, 0, EndOpening) }, new List<ushort>());
        foreach (var reading in readings)
        {
            if (letters.Count == 0 || letters[^1] != reading.Letter)
            {
                letters.Add(reading.Letter);
                firstLabels.Add(labels.Count);
            }

            int opening = reading.Symbols is [var first, ..] ? 1 + Array.IndexOf(symbols, first) % (EndOpening - 1) : 0;
            labels.Add(new Label(chunks.Count, (short)reading.Symbols.Length, shapes[reading], (byte)opening));
            chunks.AddRange(reading.Symbols.Select(symbol => (ushort)Array.IndexOf(symbols, symbol)));
        }

        byte[] classes = Array.ConvertAll(symbols, symbol => (byte)options.SymbolClass(symbol));
        return new LabelSet(symbols, classes, [.. letters], [.. firstLabels, labels.Count], [.. labels], [.. chunks]);
    }

    private readonly record struct Reading(char Letter, string Chunk)
    {
        public string[] Symbols => Chunk.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
