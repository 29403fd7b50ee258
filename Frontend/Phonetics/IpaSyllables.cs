namespace SapiVoices.Frontend.Phonetics;

/// <summary>Gathers the phones and marks of written IPA, and puts in the syllable breaks that it leaves out.</summary>
internal sealed class IpaSyllables
{
    private readonly List<Sound> sounds = [];
    private bool breakPending;
    private Stress stressPending;

    /// <summary>The phone that the next one would directly follow, if any.</summary>
    public Phone? LastPhone => breakPending || sounds.Count == 0 || stressPending != Stress.None ? null : sounds[^1].Phone;

    public void Add(Phone phone)
    {
        bool isNucleus = phone.Has(Traits.Syllabic);
        sounds.Add(new Sound(phone, breakPending, isNucleus ? stressPending : Stress.None, Tone.None));
        breakPending = false;
        stressPending = isNucleus ? Stress.None : stressPending;
    }

    public void ReplaceLast(Phone phone) => sounds[^1] = sounds[^1] with { Phone = phone };

    public void EndSyllable() => breakPending = true;

    public void StressNext(Stress stress) => (stressPending, breakPending) = (stress, true);

    public void SetTone(Tone tone)
    {
        int nucleus = sounds.FindLastIndex(sound => sound.IsNucleus);
        if (nucleus < 0)
            return;
        sounds[nucleus] = sounds[nucleus] with { Tone = tone };

        // A tone after a final consonant closes the syllable.
        breakPending |= nucleus < sounds.Count - 1;
    }

    /// <summary>Divides the phones into syllables.</summary>
    /// <param name="stressed">The syllable to stress if none is: 1 is the first, -1 the last.</param>
    /// <param name="unmarkedTone">The tone of a syllable that has none; accents mean nothing if this is none too.</param>
    public Syllable[] ToSyllables(int stressed, Tone unmarkedTone)
    {
        var syllables = new List<Syllable>();
        int start = 0;
        for (int nucleus = Math.Max(0, sounds.FindIndex(sound => sound.IsNucleus)); nucleus >= 0;)
        {
            int next = sounds.FindIndex(nucleus + 1, sound => sound.IsNucleus);
            int end = next < 0 ? sounds.Count : OnsetStart(nucleus, next);
            var (_, _, stress, tone) = sounds[nucleus];
            tone = tone == Tone.None || unmarkedTone == Tone.None ? unmarkedTone : tone;
            syllables.Add(new Syllable([.. sounds[start..end].Select(sound => sound.Phone)], stress, tone));
            (start, nucleus) = (end, next);
        }

        if (!syllables.Exists(syllable => syllable.Stress == Stress.Primary))
        {
            int index = Math.Clamp(stressed > 0 ? stressed - 1 : syllables.Count + stressed, 0, syllables.Count - 1);
            syllables[index] = syllables[index] with { Stress = Stress.Primary };
        }

        return [.. syllables];
    }

    /// <summary>A written break, or else the last consonant, with an obstruent before it if it is a liquid or glide.</summary>
    private int OnsetStart(int nucleus, int next)
    {
        // Some write the stress mark straight before the vowel, and not before its syllable.
        int last = sounds[next].Stress == Stress.None ? next : next - 1;
        if (sounds.FindIndex(nucleus + 1, last - nucleus, sound => sound.FollowsBreak) is >= 0 and var written)
            return written;
        int consonants = next - nucleus - 1;
        bool isCluster = consonants > 1 && sounds[next - 1].Phone.Manner > Manner.Nasal && sounds[next - 2].Phone.Manner < Manner.Nasal;
        return next - Math.Min(consonants, isCluster ? 2 : 1);
    }

    private readonly record struct Sound(Phone Phone, bool FollowsBreak, Stress Stress, Tone Tone)
    {
        public bool IsNucleus => Phone.Has(Traits.Syllabic);
    }
}
