using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Trainers.Learning;

namespace SapiVoices.Trainers.Thai;

/// <summary>Learns to rank the ways of cutting a word, as a structured perceptron with a margin.</summary>
internal sealed class CutLearner
{
    private const float MarginPerSyllable = 15;
    private const int Slots = 500_000;

    public AveragedPerceptron Weights { get; } = new(Slots);

    public void Learn(ThaiExample example)
    {
        var lattice = example.Lattice;
        float[] headStarts = new float[lattice.Syllables.Length];
        Array.Fill(headStarts, MarginPerSyllable * example.Trust);
        foreach (int index in example.Readings.SelectMany(reading => reading.Path))
            headStarts[index] = 0;

        int[] guess = CutSearch.Best(lattice, Weights, headStarts);
        if (!Array.Exists(example.Readings, reading => reading.Path.SequenceEqual(guess)))
        {
            Update(lattice, example.Readings.MaxBy(reading => Score(lattice, reading.Path))!.Path, example.Trust);
            Update(lattice, guess, -example.Trust);
        }

        Weights.NextExample();
    }

    private float Score(SyllableLattice lattice, int[] path) =>
        Weights.Sum(Features(lattice, path)) - path.Sum(index => lattice.Syllables[index].Cost);

    private void Update(SyllableLattice lattice, int[] path, float amount) => Weights.Update(Features(lattice, path), amount);

    private static uint[] Features(SyllableLattice lattice, int[] path)
    {
        var (all, features) = (new List<uint>(), new CutFeatures(lattice));
        Span<uint> buffer = stackalloc uint[CutFeatures.Most];
        (uint, uint)? previous = null;
        foreach (int index in path)
        {
            var syllable = lattice.Syllables[index];
            var names = (CutFeatures.Kind(syllable), CutFeatures.Identity(lattice.Word, syllable));
            all.AddRange(features.OfSyllable(syllable, buffer));
            all.AddRange(features.OfJunction(syllable.To, buffer));
            if (previous is { } first)
                all.AddRange(CutFeatures.OfPair(first, names, buffer));
            previous = names;
        }

        return [.. all];
    }
}
