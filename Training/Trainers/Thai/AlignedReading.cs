using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Thai;

/// <summary>A dictionary's reading as a way through the lattice, with the sound of each syllable on it.</summary>
internal sealed record AlignedReading(int[] Path, SyllableSound[] Sounds)
{
    // Where two cuts give the same phones, the one whose tones need less explaining is right.
    private const int IrregularToneCost = 8;

    /// <summary>Finds the cheapest cut that gives a transcription; null if the rules allow none.</summary>
    public static AlignedReading? Find(SyllableLattice lattice, Transcription target)
    {
        var arrivals = new List<Step>?[lattice.JunctionCount];
        arrivals[0] = [new Step(null, -1, default, 0, 0, 0)];
        for (int i = 0; i < lattice.Syllables.Length; i++)
        {
            var syllable = lattice.Syllables[i];
            if (syllable.Vowel is null || arrivals[syllable.From.Index] is not { } before)
                continue;
            foreach (var previous in before.GroupBy(step => step.Phones).Select(rivals => rivals.MinBy(step => step.Cost)!))
            {
                if (Match(syllable, target, previous) is not var (sound, phones))
                    continue;
                int cost = syllable.Cost + (sound.Tone == ToneRules.Of(syllable, syllable.Onset.Class, sound.IsLong) ? 0 : IrregularToneCost);
                (arrivals[syllable.To.Index] ??= []).Add(new(previous, i, sound, phones, previous.Syllables + 1, previous.Cost + cost));
            }
        }

        var steps = new Stack<Step>();
        for (var step = arrivals[^1]?.Where(step => step.Phones == target.Phones.Length).MinBy(step => step.Cost); step?.Previous is not null; step = step.Previous)
            steps.Push(step);
        return steps.Count == 0 ? null : new([.. steps.Select(step => step.Index)], [.. steps.Select(step => step.Sound)]);
    }

    private static (SyllableSound Sound, int Phones)? Match(ThaiSyllable syllable, Transcription target, Step previous)
    {
        int at = previous.Phones;
        bool Take(Phone? phone)
        {
            bool isNext = at < target.Phones.Length && target.Phones[at] == phone;
            at += isNext ? 1 : 0;
            return isNext;
        }

        if (!Take(syllable.Onset.FirstSound) || (syllable.Onset.SecondSound is { } second && !Take(second)))
            return null;
        var vowel = syllable.Vowel!;
        bool isLong = Take(vowel.Sound(vowel.IsLong)) ? vowel.IsLong : !vowel.IsLong;
        if (isLong != vowel.IsLong && !Take(vowel.Sound(isLong)))
            return null;
        bool isForeign = syllable.FinalSound is { } final && !Take(final);
        if ((isForeign && !Take(syllable.ForeignFinalSound)) || (target.SyllableEnds is { } ends && ends[previous.Syllables] != at))
            return null;
        return (new(target.Tones[previous.Syllables], isLong, isForeign), at);
    }

    private sealed record Step(Step? Previous, int Index, SyllableSound Sound, int Phones, int Syllables, int Cost);
}
