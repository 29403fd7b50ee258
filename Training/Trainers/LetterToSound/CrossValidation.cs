using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using SapiVoices.Frontend.LetterToSound;

namespace SapiVoices.Trainers.LetterToSound;

/// <summary>Gives each word of a dictionary a model that never saw it, as a second opinion on its entry.</summary>
internal sealed class CrossValidation
{
    private const int Folds = 3;
    private const int Passes = 4;

    private readonly LetterToSoundModel[] models;

    /// <param name="cache">Keeps the models, named for what they learned.</param>
    /// <param name="examples">Without the test words, so that the shipped model and its twin can share the opinions.</param>
    /// <param name="options">Those of the model that the dictionary is for.</param>
    public CrossValidation(string cache, IReadOnlyList<(string Word, Example Example)> examples, LetterToSoundOptions options) => models =
    [
        .. Enumerable.Range(0, Folds).Select(fold =>
        {
            List<Example> others = [.. examples.Where(entry => FoldOf(entry.Word) != fold).Select(entry => entry.Example)];
            string path = Path.Combine(cache, $"fold-{Fingerprint(others, options):x16}.model");
            return File.Exists(path)
                ? LetterToSoundModel.Open(path)
                : LetterToSoundTrainer.Train(others, options with { Passes = Passes }, path);
        }),
    ];

    public LetterToSoundModel Without(string word) => models[FoldOf(word)];

    private static int FoldOf(string word) => (int)(XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(word)) % Folds);

    private static ulong Fingerprint(List<Example> examples, LetterToSoundOptions options)
    {
        var hash = new XxHash3();
        hash.Append(Encoding.UTF8.GetBytes(options.ToString()));
        foreach (var (spelling, symbols, _) in examples)
        {
            hash.Append(Encoding.UTF8.GetBytes(spelling.Letters + string.Join(' ', symbols)));
            foreach (int[] hint in spelling.Hints)
                hash.Append(MemoryMarshal.AsBytes(hint.AsSpan()));
        }

        return hash.GetCurrentHashAsUInt64();
    }
}
