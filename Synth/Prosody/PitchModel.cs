using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Synth.Prosody;

/// <summary>The pitch of a syllable's rhyme is a sum of shapes: the falling phrase line, its tone or accent, and the tune.</summary>
internal sealed class PitchModel(ProsodyTable table)
{
    private static readonly string[] Tones = ["mid", "low", "falling", "high", "rising"];

    /// <summary>The shapes by name, in the order of the numbers that <see cref="ShapesOf"/> gives.</summary>
    public static readonly string[] Shapes =
    [
        "level", "phrase line", "accent", "emphasis", "starts phrase", "starts word", "ends word", "function word", "heavy", "after accent",
        "voiceless onset", "close vowel",
        .. Combine(Tones, ["tone", "tone, checked", "tone, unstressed"]),
        .. Combine(["statement", "continuation", "list item", "yes-no question", "wh-question", "exclamation"], ["head", "nucleus", "tail", "end"]),
        .. Combine(Tones, [.. Combine(["tone after", "tone before"], Tones), "tone, final"]),
    ];

    private const int FirstTone = 12, FirstTune = FirstTone + 5 * 3, FirstToneContext = FirstTune + 6 * 4, ContextsOfATone = 5 + 5 + 1;

    /// <summary>Shapes that add up below this go only half as far, as a voice nears the bottom of its range.</summary>
    private const float FloorSemitones = -4.5f;

    /// <summary>The phrase line falls its full height only over this many syllables.</summary>
    private const float FullLineSyllables = 8;

    private readonly float[]?[] shapes = Array.ConvertAll(Shapes, name => table.Numbers("pitch", name, PitchPoints.Count));
    private readonly float[] gains = Array.ConvertAll(Shapes, name => table.Number("gain", name) ?? 0);

    public static bool IsTone(int shape) => shape is >= FirstTone and < FirstTune;

    public static bool IsNeighbourOfTone(int shape) => shape >= FirstToneContext && (shape - FirstToneContext + 1) % ContextsOfATone != 0;

    /// <summary>Lists the shapes that apply to a syllable, with their weights.</summary>
    public static void ShapesOf(SyllablePlace place, int phraseSyllables, List<(int Shape, float Weight)> found)
    {
        found.Clear();
        found.Add((0, 1));
        found.Add((1, (1 - 2 * place.Progress) * Math.Min(1, phraseSyllables / FullLineSyllables)));
        bool tuned = place.Tune is not null;
        ReadOnlySpan<bool> conditions =
        [
            place.IsAccented && !(tuned && place.FromLastAccent == 0), place.IsAccented && place.Word.Style.Emphasis, place.StartsPhrase,
            place.Index == 0, place.EndsWord && !place.EndsPhrase, place.Word.IsFunctionWord,
            place.Phones[place.Nucleus].Has(Traits.Long) || place.Nucleus < place.Phones.Length - 1,
            place.Previous is { IsAccented: true } && !place.IsAccented && place.FromLastAccent < 0,
            place.Nucleus > 0 && !place.Phones[place.Nucleus - 1].Has(Traits.Voiced),
            place.Phones[place.Nucleus].Articulation.Height > 0.9f,
        ];
        for (int i = 0; i < conditions.Length; i++)
        {
            if (conditions[i])
                found.Add((2 + i, 1));
        }

        if (place.Syllable.Tone != Tone.None)
            AddTone(place, found);
        if (!tuned)
            return;
        int tune = FirstTune + 4 * (int)place.Tune!;
        if (place.IsFirstAccent)
            found.Add((tune, 1));
        if (place.FromLastAccent >= 0)
            found.Add((tune + (place.FromLastAccent == 0 ? 1 : 2), 1));
        if (place.EndsPhrase)
            found.Add((tune + 3, 1));
    }

    public PitchPoints Rhyme(List<(int Shape, float Weight)> applying)
    {
        var sum = default(PitchPoints);
        foreach (var (shape, weight) in applying)
        {
            for (int i = 0; i < PitchPoints.Count && shapes[shape] is { } points; i++)
                sum[i] += weight * points[i];
        }

        for (int i = 0; i < PitchPoints.Count; i++)
            sum[i] = Math.Max(sum[i], (sum[i] + FloorSemitones) / 2);
        return sum;
    }

    /// <summary>How much louder or softer the shapes make the rhyme, in dB.</summary>
    public float Gain(List<(int Shape, float Weight)> applying)
    {
        float sum = 0;
        foreach (var (shape, weight) in applying)
            sum += weight * gains[shape];
        return sum;
    }

    /// <summary>A tone bends towards its neighbours, and runs its whole course only at the end of a phrase.</summary>
    private static void AddTone(SyllablePlace place, List<(int Shape, float Weight)> found)
    {
        int tone = (int)place.Syllable.Tone - 1, contexts = FirstToneContext + ContextsOfATone * tone;
        found.Add((FirstTone + 3 * tone + (place.Syllable.Stress == Stress.None ? 2 : place.IsShortChecked ? 1 : 0), 1));
        if (place.Previous is { Syllable.Tone: not Tone.None and var before })
            found.Add((contexts + (int)before - 1, 1));
        if (place.Next is { Syllable.Tone: not Tone.None and var after })
            found.Add((contexts + Tones.Length + (int)after - 1, 1));
        if (place.EndsPhrase)
            found.Add((contexts + ContextsOfATone - 1, 1));
    }

    private static IEnumerable<string> Combine(string[] firsts, string[] seconds) => firsts.SelectMany(first => seconds.Select(second => $"{first} {second}"));
}
