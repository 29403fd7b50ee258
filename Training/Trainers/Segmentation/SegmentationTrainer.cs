using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Segmentation;

namespace SapiVoices.Trainers.Segmentation;

/// <summary>Trains one language's segmentation model and packs it for the product.</summary>
internal sealed class SegmentationTrainer
{
    private const int Epochs = 12;
    private const int MostRaises = 60;

    /// <summary>Stored scores count this many steps to a unit of log probability.</summary>
    private const float Scale = 32;

    /// <summary>Where the raising of a word that no list holds starts: too low to win.</summary>
    private const int UnlistedScore = -10 * (int)Scale;

    /// <summary>Made-up runs of each kind for each real one, in every epoch.</summary>
    private const float MadeUpShare = 0.3f;

    private readonly SegmentationSources sources;
    private readonly Random random = new(1);
    private readonly List<TrainingRun> corpus;
    private readonly Vocabulary vocabulary;
    private readonly WordFeatures features;
    private readonly SegmentationLearner learner;

    public SegmentationTrainer(SegmentationSources sources, IEnumerable<string> sentences)
    {
        this.sources = sources;
        corpus = [.. sentences.SelectMany((line, index) => sources.Runs([line]).Select(words => new TrainingRun(words, index % Vocabulary.Folds, sources.Clusters)))];
        vocabulary = new Vocabulary(sources, sources.WordLists);
        vocabulary.Observe(corpus);
        features = new WordFeatures(vocabulary, sources.Clusters);
        learner = new SegmentationLearner(vocabulary, features, random);
    }

    public SegmentationWeights Train()
    {
        // Rare dictionary words that are no compounds are mostly names and loans, like the words that no list holds.
        string[] strangers = [.. vocabulary.Words.Where(LooksLikeName).Select(word => word.Word)];
        for (int epoch = 1; epoch <= Epochs; epoch++)
        {
            TrainingRun[] runs = [.. corpus, .. Sample().Select(run => WithStranger(run, strangers)), .. Sample().Select(Excerpt)];
            random.Shuffle(runs);
            double loss = runs.Where(run => run.FitsModel).Sum(learner.Learn);
            Console.WriteLine($"{sources.Language.Code} words: epoch {epoch} of {Epochs}, loss {loss / runs.Length:F3}");
        }

        return Pack();
    }

    private bool LooksLikeName(WordEvidence word) => word is { Share: < 1e-6, Occurs: false, Word.Length: > 4 and < 16 }
        && !(features.Parts(word.Word) is var (head, tail) && Math.Max(head.Share, tail.Share) > 1e-5 && Math.Min(head.Word.Length, tail.Word.Length) > 2)
        && (word.Share > 0 || word.Shares[Array.IndexOf(sources.WordLists, sources.Dictionary)] > 0);

    private List<TrainingRun> Sample() => corpus.FindAll(_ => random.NextSingle() < MadeUpShare);

    /// <summary>Puts a name in place of a run's rarest word, with a word or two on either side.</summary>
    private TrainingRun WithStranger(TrainingRun run, string[] strangers)
    {
        int at = run.Words.Index().MinBy(word => vocabulary.Find(word.Item)!.Share).Index;
        string stranger = strangers[random.Next(strangers.Length)];
        string[] words = [.. run.Words[..at].TakeLast(2), stranger, .. run.Words[(at + 1)..].Take(2)];
        return new TrainingRun(words, run.Fold, sources.Clusters) { Stranger = random.Next(2) == 0 ? stranger : null };
    }

    /// <summary>A word or two on their own, as menus and labels have them.</summary>
    private TrainingRun Excerpt(TrainingRun run) => new([.. run.Words.Skip(random.Next(run.Words.Length)).Take(random.Next(1, 3))], run.Fold, sources.Clusters);

    private SegmentationWeights Pack()
    {
        var scores = new Dictionary<string, int>();
        foreach (var word in vocabulary.Words.Where(word => sources.Clusters.Edges(word.Word).Length - 1 <= SegmentationWeights.MostClusters))
        {
            if (features.Of(word, WordFeatures.NoFold) is { } known)
                scores[word.Word] = (int)MathF.Round(learner.Words.Sum(known) * Scale);
        }

        foreach (var (word, score) in scores.ToList())
        {
            string twin = sources.LookAlike(word);
            scores[twin] = Math.Max(score, scores.GetValueOrDefault(twin, int.MinValue));
        }

        string[] names = [.. sources.Names().Distinct()];
        uint[] table = WordScores.Create(scores.Count + names.Length / 2);
        foreach (var (word, score) in scores)
            WordScores.Set(table, TextHash.Of(word), score);
        var weights = new SegmentationWeights(
            table,
            Array.ConvertAll(learner.Edges.Values, weight => sbyte.CreateSaturating(MathF.Round(weight * Scale))),
            Array.ConvertAll(learner.UnknownByLength.Values, weight => (short)MathF.Round(weight * Scale)));
        KeepReadingsWhole(weights, table, names);
        return weights;
    }

    /// <summary>Raises the score of each learned word that would be misread in pieces, such as a compound with a linking vowel.</summary>
    private void KeepReadingsWhole(SegmentationWeights weights, uint[] table, string[] names)
    {
        int raised = 0;
        var learned = sources.Entries(sources.Dictionary).Where(entry => sources.Edition.Learns(DataSplit.Of(entry.Row[0])));
        var words = learned.Select(entry => (entry.Word, IsName: false)).Concat(names.Select(name => (Word: name, IsName: true)));
        foreach (var (word, isName) in words.DistinctBy(entry => entry.Word).OrderBy(entry => entry.Word.Length))
        {
            int[] edges = sources.Clusters.Edges(word);
            var pieces = weights.Segment(word, edges);
            if (pieces.Count == 1 || edges.Length - 1 > SegmentationWeights.MostClusters
                || Sounds([word], isName).SequenceEqual(Sounds(pieces.Select(piece => word[piece.Start..piece.End]), isName)))
                continue;

            // Far enough to win on its own, and then a little more to win in a sentence.
            int score = WordScores.TryGet(table, TextHash.Of(word), out int listed) ? listed : UnlistedScore;
            for (int step = 0; step < MostRaises && weights.Segment(word, edges).Count > 1; step++)
                WordScores.Set(table, TextHash.Of(word), score += (int)Scale / 2);
            WordScores.Set(table, TextHash.Of(word), score + (int)Scale);
            raised++;
        }

        Console.WriteLine($"{sources.Language.Code} words: {raised} kept whole for their readings");
    }

    /// <summary>The sources of names are unsure of tone and length, so there a vowel counts only by being there.</summary>
    private IEnumerable<(string, Tone)> Sounds(IEnumerable<string> words, bool isName) =>
        from syllable in words.SelectMany(sources.Language.Pronounce)
        from phone in syllable.Phones
        where phone.Symbol != "ʔ"
        select isName ? (phone.IsVowel ? "" : phone.Symbol, default) : (phone.Symbol, syllable.Tone);
}
