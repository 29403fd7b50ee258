using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.Phonetics;
using static SapiVoices.Frontend.Learning.FeatureHash;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>
/// The model's choice of one syllable's <see cref="SyllableSound"/>. Each feature has a row of weights that vote for
/// the traits of a sound, such as "long" or "the tone that the rules give"; a sound's score is the sum over its traits.
/// </summary>
internal readonly ref struct SoundChoice(string word, ReadOnlySpan<ThaiSyllable> syllables, int index)
{
    public const int MostFeatures = 64;
    public const int MostSounds = 20;

    // The traits. The five tones are at their own numbers, 1 to 5.
    private const int Long = 0, OtherLength = 6, ForeignFinal = 7, OwnClassTone = 8, PreviousClassTone = 9, SpeltTone = 10, AsRules = 11;

    private const float RulesHeadStart = 10;
    private const int NearbyLetters = 10;

    private readonly ReadOnlySpan<ThaiSyllable> syllables = syllables;
    private readonly SyllableSound byRule = SyllableSound.ByRule(syllables, index);

    public SyllableSound Best(WeightTable weights)
    {
        Span<float> votes = stackalloc float[WeightTable.Block];
        weights.ScoreRow(Features(stackalloc uint[MostFeatures]), votes);
        var (best, bestScore) = (byRule, float.MinValue);
        foreach (var sound in Candidates(stackalloc SyllableSound[MostSounds]))
        {
            float score = Score(sound, votes);
            if (score > bestScore)
                (best, bestScore) = (sound, score);
        }

        return best;
    }

    public Span<SyllableSound> Candidates(Span<SyllableSound> buffer)
    {
        int count = 0;
        for (var tone = Tone.Mid; tone <= Tone.Rising; tone++)
        {
            if (!CanCarry(tone))
                continue;
            buffer[count++] = byRule with { Tone = tone };
            if (syllables[index].Vowel!.HasTwoLengths)
                buffer[count++] = new(tone, !byRule.IsLong, false);
        }

        if (syllables[index].ForeignFinalSound is null)
            return buffer[..count];
        for (int i = 0; i < count; i++)
            buffer[count + i] = buffer[i] with { HasForeignFinal = true };
        return buffer[..(2 * count)];
    }

    public float Score(SyllableSound sound, ReadOnlySpan<float> votes)
    {
        float score = sound == byRule ? RulesHeadStart : 0;
        for (int traits = Traits(sound); traits != 0; traits &= traits - 1)
            score += votes[int.TrailingZeroCount(traits)];
        return score;
    }

    /// <summary>The places in a row of weights that vote for a sound, as bits.</summary>
    public int Traits(SyllableSound sound)
    {
        ref readonly var syllable = ref syllables[index];
        var (own, previous) = (syllable.Onset.Class, syllables[Math.Max(index - 1, 0)].Onset.Class);
        var ownTone = ToneRules.Of(syllable, own, sound.IsLong);
        return 1 << (int)sound.Tone
            | Bit(Long, sound.IsLong)
            | Bit(OtherLength, sound.IsLong != syllable.Vowel!.IsLong)
            | Bit(ForeignFinal, sound.HasForeignFinal)
            | Bit(OwnClassTone, sound.Tone == ownTone)
            | Bit(PreviousClassTone, own == ToneClass.Low && sound.Tone != ownTone && sound.Tone == ToneRules.Of(syllable, previous, sound.IsLong))
            | Bit(SpeltTone, sound.Tone == byRule.Tone)
            | Bit(AsRules, sound == byRule);
    }

    /// <summary>What the model sees. Changing it calls for training again.</summary>
    public Span<uint> Features(Span<uint> buffer)
    {
        ref readonly var syllable = ref syllables[index];
        var (identity, previous, next) = (Identity(index), Identity(index - 1), Identity(index + 1));
        int place = (index == 0 ? 1 : 0) + (index == syllables.Length - 1 ? 2 : 0);
        uint toneCell = Mix((uint)syllable.Onset.Class, syllable.ToneMark, (ToneRules.IsLive(syllable, byRule.IsLong) ? 1 : 0) + (byRule.IsLong ? 2 : 0));
        uint placedCell = Mix(toneCell, place);
        uint vowel = Mix(syllable.Vowel!.Hash, syllable.Final == 0 ? 0 : 1);
        uint ending = Mix((uint)syllable.To.Joint, word.AsSpan(syllable.VowelEnd..syllable.End));
        uint rhyme = Mix(Mix(vowel, syllable.Final), syllable.ToneMark);
        int onset = syllable.Onset.First | syllable.Onset.Second << 16;
        var leader = index > 0 ? syllables[index - 1] : default;
        uint leaderKind = index > 0 ? Mix(CutFeatures.Kind(leader), (int)leader.Onset.Class, ThaiConsonant.Of(syllable.Onset.First).IsSonorant ? 1 : 0) : 0;

        var features = new FeatureList(buffer);
        features.Add(0);
        features.Add(toneCell, (int)byRule.Tone);
        features.Add(placedCell);
        features.Add(placedCell, (int)vowel);
        features.Add(placedCell, (int)ending);
        features.Add(placedCell, onset);
        features.Add(placedCell, (int)previous);
        features.Add(placedCell, (int)next);
        features.Add(vowel, syllable.ToneMark);
        features.Add(vowel, onset);
        features.Add(ending);
        features.Add(rhyme);
        features.Add(rhyme, (int)syllable.Onset.Class);
        features.Add(Mix(vowel, (int)ending), place);
        features.Add(leaderKind, syllable.Vowel.HasLeadingSign ? 1 : 0);
        features.Add(leaderKind, (int)toneCell);
        features.Add(leaderKind, (int)identity);
        features.Add(previous, onset);
        features.Add(identity);
        features.Add(identity, place & 2);
        features.Add(identity, place);
        features.Add(identity, (int)previous);
        features.Add(identity, (int)next);
        features.Add(identity, word.AsSpan().At(syllable.End));
        features.Add(identity, word.AsSpan().At(syllable.From.Position - 1));
        features.Add(Mix(identity, (int)previous), (int)next);
        features.Add(Mix(identity, (int)previous), (int)Identity(index - 2));
        features.Add(Mix(identity, word), index);

        // The letters around it betray a loan word, whose tones and lengths follow other habits.
        uint nearby = Mix(toneCell, place & 2, -1);
        foreach (char letter in word.AsSpan(Math.Max(syllable.VowelEnd - NearbyLetters, 0)..Math.Min(syllable.VowelEnd + NearbyLetters, word.Length)))
            features.AddMember(nearby, letter);
        return features.Span;
    }

    /// <summary>No evidence overrules a tone mark, or puts a mid or rising tone before a stop.</summary>
    private bool CanCarry(Tone tone)
    {
        ref readonly var syllable = ref syllables[index];
        if (syllable.ToneMark == 0)
            return syllable.FinalSound is not { IsPlosive: true } || tone is not (Tone.Mid or Tone.Rising);
        return tone == byRule.Tone || tone == ToneRules.Of(syllable, syllable.Onset.Class, byRule.IsLong)
            || (index > 0 && ToneRules.MayLead(syllables[index - 1], syllable) && tone == ToneRules.Of(syllable, syllables[index - 1].Onset.Class, byRule.IsLong));
    }

    private static int Bit(int trait, bool isPresent) => isPresent ? 1 << trait : 0;

    private uint Identity(int at) => (uint)at < (uint)syllables.Length ? CutFeatures.Identity(word, syllables[at]) : 0;
}
