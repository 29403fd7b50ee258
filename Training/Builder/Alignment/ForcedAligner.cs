using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Alignment;

/// <summary>The phones of a recording, with any pauses found, and how well they fit: the mean log likelihood of a frame.</summary>
internal sealed record AlignedPhones(PhoneLabel[] Labels, float Fit);

/// <summary>Finds where each phone of a transcript lies, by Viterbi search. A pause may fall before, between or after words.</summary>
internal static class ForcedAligner
{
    /// <summary>Each step takes a frame or more, so a phone lasts 25 ms at least.</summary>
    private static readonly int[] PhoneSteps = [0, 0, 1, 2, 2];

    /// <summary>A pause between words lasts 70 ms at least, or stop closures would pass for pauses.</summary>
    private static readonly int[] PauseSteps = [0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2];

    private static readonly int[] EdgeSteps = [0, 1, 2];

    /// <summary>Aligns a speaker's recordings, adapting the seed models to them round by round.</summary>
    /// <returns>Null for a recording that is too short for its words.</returns>
    public static AlignedPhones?[] AlignAll(IReadOnlyList<(float[] Features, Phone[][] Words)> recordings, PhoneModels seed, int rounds, Action<int>? finished = null)
    {
        var (aligned, models) = (new AlignedPhones?[recordings.Count], seed);
        for (int round = 0; round < rounds; round++)
        {
            var statistics = new PhoneStatistics();
            for (int i = 0; i < aligned.Length; i++)
                aligned[i] = Align(recordings[i].Features, recordings[i].Words, models, statistics);
            models = statistics.Fit(seed);
            finished?.Invoke(round + 1);
        }

        return aligned;
    }

    private static AlignedPhones? Align(float[] features, Phone[][] words, PhoneModels models, PhoneStatistics statistics)
    {
        var steps = LayOut(words);
        int frames = features.Length / AlignmentFeatures.Size;
        if (words.Length == 0 || Search(features, steps, models) is not var (path, score))
            return null;

        var labels = new List<PhoneLabel>();
        for (int frame = 0, start = 0; frame < frames; frame++)
        {
            var step = steps[path[frame]];
            statistics.Add(step.Phone, step.State, features.AsSpan(frame * AlignmentFeatures.Size, AlignmentFeatures.Size));
            if (frame + 1 < frames && steps[path[frame + 1]].Label == step.Label)
                continue;
            labels.Add(new PhoneLabel(step.Phone, Math.Max(0, start - 0.5f) * SpeechFrames.StepSeconds, (frame + 0.5f) * SpeechFrames.StepSeconds));
            start = frame + 1;
        }

        return new AlignedPhones([.. labels], score / frames);
    }

    private static Step[] LayOut(Phone[][] words)
    {
        var steps = new List<Step>();
        int label = 0;
        void Add(Phone phone, int[] states, int skipped)
        {
            label++;
            steps.AddRange(states.Select((state, i) => new Step(phone, state, label, i == 0 ? skipped : 0)));
        }

        for (int word = 0; word < words.Length; word++)
        {
            Add(Phone.Silence, word == 0 ? EdgeSteps : PauseSteps, 0);
            for (int i = 0; i < words[word].Length; i++)
                Add(words[word][i], PhoneSteps, i == 0 && word > 0 ? PauseSteps.Length : 0);
        }

        Add(Phone.Silence, EdgeSteps, 0);
        return [.. steps];
    }

    private static (int[] Path, float Score)? Search(float[] features, Step[] steps, PhoneModels models)
    {
        const float Impossible = -1e30f;
        int frames = features.Length / AlignmentFeatures.Size;
        Gaussian[] ofStep = Array.ConvertAll(steps, step => models.State(step.Phone, step.State)), distinct = [.. ofStep.Distinct()];
        int[] modelOf = Array.ConvertAll(ofStep, model => Array.IndexOf(distinct, model)), skips = Array.ConvertAll(steps, step => step.Skipped);
        float[] likelihoods = new float[distinct.Length], scores = new float[steps.Length];
        byte[] moves = new byte[checked(frames * steps.Length)];
        Array.Fill(scores, Impossible);
        scores[0] = scores[EdgeSteps.Length] = 0;
        for (int frame = 0; frame < frames; frame++)
        {
            for (int i = 0; i < distinct.Length; i++)
                likelihoods[i] = distinct[i].LogLikelihood(features.AsSpan(frame * AlignmentFeatures.Size, AlignmentFeatures.Size));
            var move = moves.AsSpan(frame * steps.Length, steps.Length);
            for (int step = steps.Length - 1; step >= 0; step--)
            {
                float best = scores[step];
                if (frame > 0 && step > 0 && scores[step - 1] > best)
                    (best, move[step]) = (scores[step - 1], 1);
                if (frame > 0 && skips[step] > 0 && scores[step - 1 - skips[step]] > best)
                    (best, move[step]) = (scores[step - 1 - skips[step]], (byte)(1 + skips[step]));
                scores[step] = best + likelihoods[modelOf[step]];
            }
        }

        int last = scores[^1] > scores[^(1 + EdgeSteps.Length)] ? steps.Length - 1 : steps.Length - 1 - EdgeSteps.Length;
        if (scores[last] < Impossible / 2)
            return null;
        int[] path = new int[frames];
        for (int frame = frames - 1, step = last; frame >= 0; step -= moves[frame * steps.Length + step], frame--)
            path[frame] = step;
        return (path, scores[last]);
    }

    /// <summary>A place in the transcript, which can also be reached by jumping over <paramref name="Skipped"/> steps of pause.</summary>
    private readonly record struct Step(Phone Phone, int State, int Label, int Skipped);
}
