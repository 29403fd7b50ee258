using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Synth.Inventories;

/// <summary>How unlike two phones sound, for standing one in for another.</summary>
internal static class PhoneDistance
{
    private static readonly (Traits Trait, float Cost)[] TraitCosts =
    [
        (Traits.Voiced, 1.2f), (Traits.Aspirated, 0.5f), (Traits.Implosive, 0.1f), (Traits.Prenasalised, 0.6f),
        (Traits.Palatalised, 0.3f), (Traits.Velarised, 0.2f), (Traits.Unreleased, 0.05f), (Traits.Syllabic, 0.4f),
        (Traits.Long, 0.1f), (Traits.Rounded, 0.6f), (Traits.Rhotic, 0.9f), (Traits.Sibilant, 0.7f),
    ];

    public static float Between(Phone a, Phone b)
    {
        if (a == b)
            return 0;
        // Silence stands in for nothing, and nothing for it.
        if (a == Phone.Silence || b == Phone.Silence)
            return 100;
        return 0.01f + (Between(a.Articulation, b.Articulation) + Between(a.Parts[^1].Articulation, b.Parts[^1].Articulation)) / 2;
    }

    private static float Between(Articulation a, Articulation b)
    {
        float distance = Between(a.Manner, b.Manner);
        if (a.Manner >= Manner.Approximant && b.Manner >= Manner.Approximant)
            distance += 3 * Math.Abs(a.Height - b.Height) + 2.5f * Math.Abs(a.Backness - b.Backness);
        else if (a.Place != Place.None && b.Place != Place.None)
            distance += Math.Min(0.4f * Math.Abs((int)a.Place - (int)b.Place), 1.6f);
        else
            distance += 1.6f;
        foreach (var (trait, cost) in TraitCosts)
            distance += ((TraitsOf(a) ^ TraitsOf(b)) & trait) != 0 ? cost : 0;
        return distance;
    }

    private static Traits TraitsOf(Articulation sound) => sound.Manner == Manner.Trill ? sound.Traits | Traits.Rhotic : sound.Traits;

    private static float Between(Manner a, Manner b) => (a < b ? (a, b) : (b, a)) switch
    {
        _ when a == b => 0,
        (Manner.Stop, Manner.Affricate) or (Manner.Affricate, Manner.Fricative) or (Manner.Trill, Manner.Approximant) => 1,
        (Manner.Approximant, Manner.Vowel) or (Manner.Stop, Manner.Fricative) => 1.5f,
        (Manner.Lateral, Manner.Trill) => 1.2f,
        (Manner.Lateral, Manner.Approximant) or (Manner.Fricative, Manner.Approximant) => 2,
        (_, Manner.Vowel) => 5,
        _ => 3,
    };
}
