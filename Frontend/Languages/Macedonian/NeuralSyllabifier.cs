using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>
/// The network of Josifovski and others, which judges whether a syllable ends after a letter.
/// It sees that letter, the one before and the five after, through one hidden layer of sigmoid units.
/// </summary>
/// <param name="weights">A row of hidden weights for each input and the bias, then the output's weights and bias.</param>
internal sealed class NeuralSyllabifier(float[] weights)
{
    public const string ModelName = "syllables.model";
    public const int Window = 7;
    public const int Hidden = 12;
    public const int OutputStart = (BiasInput + 1) * Hidden;
    public const int WeightCount = OutputStart + Hidden + 1;

    private const int Letters = 31;
    private const int BiasInput = Window * Letters;
    private const string Kind = "syllabifier";
    private const int Version = 1;

    public static NeuralSyllabifier Open(DataFolder data)
    {
        using var file = data.OpenModel(ModelName, Kind, Version);
        float[] weights = file.Array<float>("weights").Span.ToArray();
        return weights.Length == WeightCount ? new NeuralSyllabifier(weights) : throw file.Damaged("its network has the wrong size");
    }

    /// <summary>The inputs that are on, in a buffer of <see cref="Window"/> + 1.</summary>
    public static Span<int> ActiveInputs(string letters, int position, Span<int> inputs)
    {
        int count = 0;
        inputs[count++] = BiasInput;
        for (int slot = 0, at = position - 1; slot < Window && at < letters.Length; slot++, at++)
        {
            if (at >= 0 && MacedonianScript.Alphabet.IndexOf(letters[at]) is >= 0 and var letter)
                inputs[count++] = slot * Letters + letter;
        }

        return inputs[..count];
    }

    public void Save(string path) => new ModelFileWriter(Kind, Version).Add<float>("weights", weights).Save(path);

    /// <summary>Breaks at the likeliest place between each two nuclei, so every syllable has exactly one.</summary>
    public Syllable[] Split(MacedonianReading word) => Syllabifier.SplitAt(word.Phones, (_, first, nucleus) =>
        Enumerable.Range(first, nucleus - first + 1).MaxBy(phone =>
            word.Sources[phone] == word.Sources[phone - 1] ? -1 : BreakProbability(word.Letters, word.Sources[phone] - 1)));

    public float BreakProbability(string letters, int position) =>
        Run(ActiveInputs(letters, position, stackalloc int[Window + 1]), stackalloc float[Hidden]);

    /// <summary>Returns the output, and leaves the hidden units' values in <paramref name="hidden"/>.</summary>
    public float Run(ReadOnlySpan<int> inputs, Span<float> hidden)
    {
        float output = weights[^1];
        for (int unit = 0; unit < Hidden; unit++)
        {
            float sum = 0;
            foreach (int input in inputs)
                sum += weights[input * Hidden + unit];
            hidden[unit] = Sigmoid(sum);
            output += hidden[unit] * weights[OutputStart + unit];
        }

        return Sigmoid(output);
    }

    private static float Sigmoid(float x) => 1 / (1 + MathF.Exp(-x));
}
