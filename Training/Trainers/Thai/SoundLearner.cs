using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Learning;
using SapiVoices.Trainers.Learning;

namespace SapiVoices.Trainers.Thai;

/// <summary>Learns the tone, length and final of each syllable of a rightly cut word, as a perceptron with a margin.</summary>
internal sealed class SoundLearner
{
    private const float Margin = 60;
    private const int Slots = 500_000;

    public AveragedPerceptron Weights { get; } = new(Slots);

    public void Learn(ThaiExample example)
    {
        foreach (var cut in example.Readings.GroupBy(reading => string.Join(' ', reading.Path)))
        {
            var syllables = example.Lattice.Spoken(cut.First().Path);
            for (int i = 0; i < syllables.Length; i++)
                Learn(new SoundChoice(example.Lattice.Word, syllables, i), [.. cut.Select(reading => reading.Sounds[i])], example.Trust);
        }

        Weights.NextExample();
    }

    private void Learn(SoundChoice choice, SyllableSound[] accepted, float trust)
    {
        var features = choice.Features(stackalloc uint[SoundChoice.MostFeatures]);
        Span<float> votes = stackalloc float[WeightTable.Block];
        Weights.ScoreRow(features, votes);
        (int Traits, float Score) right = (0, float.MinValue), wrong = right;
        foreach (var sound in choice.Candidates(stackalloc SyllableSound[SoundChoice.MostSounds]))
        {
            ref var best = ref accepted.Contains(sound) ? ref right : ref wrong;
            float score = choice.Score(sound, votes);
            if (score > best.Score)
                best = (choice.Traits(sound), score);
        }

        if (right.Traits == 0 || right.Score > wrong.Score + (Margin * trust))
            return;
        for (int trait = 0; trait < WeightTable.Block; trait++)
        {
            int difference = (right.Traits >> trait & 1) - (wrong.Traits >> trait & 1);
            if (difference != 0)
                Weights.Update(features, difference * trust, trait);
        }
    }
}
