using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Learning;

namespace SapiVoices.Trainers.LetterToSound;

/// <summary>Fits a <see cref="LetterToSoundModel"/>: a structured perceptron with a margin, corrected where the beam was most wrong.</summary>
internal sealed class LetterToSoundTrainer(LabelSet labels, LetterToSoundOptions options)
{
    private readonly AveragedPerceptron weights = new(options.Slots);

    /// <summary>Trains a model, saves it at <paramref name="path"/> and opens it. The same examples give the same file.</summary>
    public static LetterToSoundModel Train(IReadOnlyList<Example> examples, LetterToSoundOptions options, string path)
    {
        var (labels, labelled) = LabelledExamples.From(examples, options);
        Console.WriteLine($"Aligned {labelled.Count} of {examples.Count} words with {labels.Labels.Length} labels.");

        var trainer = new LetterToSoundTrainer(labels, options);
        LabelledExample[] lessons = [.. labelled.SelectMany(example => Enumerable.Repeat(example, example.Weight))];
        var random = new Random(1);
        for (int pass = 1; pass <= options.Passes; pass++)
        {
            random.Shuffle(lessons);
            int corrected = lessons.Count(trainer.Learn);
            Console.WriteLine($"Pass {pass} of {options.Passes}: corrected {corrected} of {lessons.Length}.");
        }

        trainer.Save(path);
        return LetterToSoundModel.Open(path);
    }

    /// <summary>Returns whether the weights had to change.</summary>
    private bool Learn(LabelledExample example)
    {
        int[] wrong = WorstMistake(example);
        int[] right = example.Labels[..wrong.Length];
        int agreed = wrong.AsSpan().CommonPrefixLength(right);
        if (agreed < wrong.Length)
        {
            Update(example.Spelling, right, wrong, agreed, 1);
            Update(example.Spelling, wrong, right, agreed, -1);
        }

        weights.NextExample();
        return agreed < wrong.Length;
    }

    /// <summary>The start of a reading that leads the right one by the most, or nothing if none does.</summary>
    private int[] WorstMistake(LabelledExample example)
    {
        Span<uint> buffer = stackalloc uint[LetterFeatures.Most];
        Span<float> scores = stackalloc float[WeightTable.LongestRow];
        var search = new BeamSearch(labels, weights, options.BeamWidth, example.Spelling);
        var (history, rightScore, worstLead, worstLength) = (default(History), 0f, 0f, 0);
        foreach (int label in example.Labels)
        {
            int choice = label - labels.ChoicesAt(example.Spelling.Letters, search.Position).First;
            weights.ScoreRow(new LetterFeatures(example.Spelling, search.Position).OfHistory(history, buffer), scores[..WeightTable.RowLength(choice + 1)]);
            rightScore += search.Advance(label, options.Margin) + scores[choice];
            weights.ScoreRow(LetterFeatures.OfSounds(history, buffer), scores[..LabelSet.Openings]);
            rightScore += scores[labels.Labels[label].Opening];
            history = history.After(label, labels);
            if (search.BestScore - rightScore is > 0 and var lead && lead >= worstLead)
                (worstLead, worstLength) = (lead, search.Position);
        }

        return search.BestLabels(worstLength);
    }

    /// <summary>Moves the weights of a reading, from where it parts from its rival.</summary>
    private void Update(Spelling word, int[] reading, int[] rival, int agreed, float amount)
    {
        Span<uint> buffer = stackalloc uint[LetterFeatures.Most];
        var history = default(History);
        for (int position = 0; position < reading.Length; position++)
        {
            int label = reading[position], choice = label - labels.ChoicesAt(word.Letters, position).First;
            var features = new LetterFeatures(word, position);
            if (position >= agreed)
            {
                weights.Update(features.OfHistory(history, buffer), amount, choice);
                weights.Update(LetterFeatures.OfSounds(history, buffer), amount, labels.Labels[label].Opening);
            }

            if (label != rival[position])
            {
                weights.Update(features.OfSpelling(buffer), amount, choice);
                weights.Update(features.OfSurroundings(buffer), amount, labels.Labels[label].Shape);
            }

            history = history.After(label, labels);
        }
    }

    private void Save(string path)
    {
        var file = new ModelFileWriter(LetterToSoundModel.Kind, LetterToSoundModel.Version);
        file.Add<int>(LetterToSoundModel.BeamSection, [options.BeamWidth]);
        labels.Write(file);
        weights.Write(file);
        file.Save(path);
    }
}
