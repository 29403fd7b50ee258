using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Acoustics;

/// <summary>Describes a phone by how it is made, so that the model can render one that no corpus holds.</summary>
internal static class PhoneFeatures
{
    public const int Size = Manners + Places + TraitCount + 3 + 2 * VowelSize;

    private const int Manners = (int)Manner.Vowel + 1, Places = (int)Place.Glottal + 1, TraitCount = 12;
    private const int VowelSize = 3 + 9;

    public static void Write(Phone phone, Span<float> features)
    {
        features[..Size].Clear();
        features[(int)phone.Manner] = 1;
        if (phone.Place != Place.None)
            features[Manners + (int)phone.Place] = 1;

        // No corpus has implosives, and length shows in the duration.
        var traits = phone.Articulation.Traits & ~(Traits.Implosive | Traits.Long);
        for (int bit = 0; bit < TraitCount; bit++)
            features[Manners + Places + bit] = ((int)traits >> bit) & 1;

        var rest = features[(Manners + Places + TraitCount)..Size];
        rest[0] = phone.IsPlosive ? 1 : 0;
        rest[1] = phone.Place is Place.Bilabial or Place.Labiodental ? 1 : 0;
        rest[2] = phone.Place is >= Place.Dental and <= Place.Postalveolar ? 1 : 0;
        if (phone.Manner >= Manner.Approximant)
            WriteVowel(phone.Articulation, rest[3..]);
        if (phone.IsDiphthong)
            WriteVowel(phone.Parts[1].Articulation, rest[(3 + VowelSize)..]);
    }

    /// <summary>The place in the vowel chart, and its nearness to each point of a three by three grid.</summary>
    private static void WriteVowel(Articulation vowel, Span<float> features)
    {
        features[0] = 3 * (vowel.Height - 0.5f);
        features[1] = 3 * (vowel.Backness - 0.5f);
        features[2] = vowel.Traits.HasFlag(Traits.Rounded) ? 1 : 0;
        for (int point = 0; point < 9; point++)
            features[3 + point] = Math.Max(0, 1 - Math.Abs(2 * vowel.Height - point / 3)) * Math.Max(0, 1 - Math.Abs(2 * vowel.Backness - point % 3));
    }
}
