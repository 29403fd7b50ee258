using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Synth.Prosody;

/// <summary>The pitch of a syllable's rhyme is a sum of shapes: the falling phrase line, its tone or accent, and the tune.</summary>
internal sealed class PitchModel(ProsodyTable table)
{
    /// <summary>The shapes by name, in the order of the numbers that <see cref="ShapesOf"/> gives.</summary>
    public static readonly string[] Shapes =
    [
        "level", "phrase line", "accent", "emphasis", "starts phrase", "starts word", "ends word", "function word", "heavy", "after accent",
        .. Combine(["mid", "low", "falling", "high", "rising"], ["tone", "tone, checked", "tone, unstressed"]),
        .. Combine(["statement", "continuation", "list item", "yes-no question", "wh-question", "exclamation"], ["head", "nucleus", "tail", "end"]),
    ];

    private const int FirstTone = 10, FirstTune = FirstTone + 5 * 3;

    /// <summary>The phrase line falls its full height only over this many syllables.</summary>
    private const float FullLineSyllables = 8;

    private readonly float[]?[] shapes = Array.ConvertAll(Shapes, name => table.Numbers("pitch", name, PitchPoints.Count));

    /// <summary>Lists the shapes that apply to a syllable, with their weights.</summary>
    public static void ShapesOf(SyllablePlace place, int phraseSyllables, List<(int Shape, float Weight)> found)
    {
        found.Clear();
        found.Add((0, 1));
        found.Add((1, (1 - 2 * place.Progress) * Math.Min(1, phraseSyllables / FullLineSyllables)));
        bool tuned = place.Tune is not null;
        ReadOnlySpan<bool> conditions =
        [
            place.IsAccented && !(tuned && place.FromLastAccent == 0), place.IsAccented && place.Word.Style.Emphasis, place.Previous is null,
            place.Index == 0, place.EndsWord && !place.EndsPhrase, place.Word.IsFunctionWord,
            place.Phones[place.Nucleus].Has(Traits.Long) || place.Nucleus < place.Phones.Length - 1,
            place.Previous is { IsAccented: true } && !place.IsAccented && place.FromLastAccent < 0,
        ];
        for (int i = 0; i < conditions.Length; i++)
        {
            if (conditions[i])
                found.Add((2 + i, 1));
        }

        if (place.Syllable.Tone != Tone.None)
            found.Add((FirstTone + 3 * ((int)place.Syllable.Tone - 1) + (place.Syllable.Stress == Stress.None ? 2 : place.IsShortChecked ? 1 : 0), 1));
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

        return sum;
    }

    private static IEnumerable<string> Combine(string[] firsts, string[] seconds) => firsts.SelectMany(first => seconds.Select(second => $"{first} {second}"));
}
