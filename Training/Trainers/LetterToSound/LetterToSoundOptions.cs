using SapiVoices.Frontend.LetterToSound;

namespace SapiVoices.Trainers.LetterToSound;

/// <summary>A word to learn.</summary>
/// <param name="Spelling">Its letters and hints.</param>
/// <param name="Symbols">Its reading: phones, with syllable dots, stress or tones if the model should write them too.</param>
/// <param name="Weight">How many times it is shown in each pass; more for frequent words.</param>
internal sealed record Example(Spelling Spelling, string[] Symbols, int Weight = 1);

internal sealed record LetterToSoundOptions
{
    /// <summary>The most symbols that one letter may stand for. Words that need more are left out.</summary>
    public int LongestChunk { get; init; } = 5;

    /// <summary>A reading of a letter is kept if the weights of the examples that use it add up to this.</summary>
    public int LeastLabelWeight { get; init; } = 2;

    /// <summary>The number of weights, and so about the model's size in bytes.</summary>
    public int Slots { get; init; } = 1_900_000;

    public int Passes { get; init; } = 10;

    public int BeamWidth { get; init; } = 6;

    /// <summary>How far the right reading must lead for each letter that a rival gets wrong, in updates of one weight.</summary>
    public float Margin { get; init; } = 40;

    /// <summary>
    /// What the search remembers of a symbol beyond the last few letters, from 1 to 31, or 0 for nothing:
    /// a vowel's stress, say, or its series.
    /// </summary>
    public Func<string, int> SymbolClass { get; init; } = _ => 0;
}
