using static SapiVoices.Frontend.Phonetics.Manner;
using static SapiVoices.Frontend.Phonetics.Place;
using static SapiVoices.Frontend.Phonetics.Traits;

namespace SapiVoices.Frontend.Phonetics;

/// <summary>The IPA letters and diacritics that we know.</summary>
internal static class IpaChart
{
    public static Articulation? Letter(ReadOnlySpan<char> letter) => letter switch
    {
        "_" => new(Silence, Place.None, Traits.None),
        "p" => new(Stop, Bilabial, Traits.None),
        "b" => new(Stop, Bilabial, Voiced),
        "ɓ" => new(Stop, Bilabial, Voiced | Implosive),
        "t" => new(Stop, Alveolar, Traits.None),
        "d" => new(Stop, Alveolar, Voiced),
        "ɗ" => new(Stop, Alveolar, Voiced | Implosive),
        "ʈ" => new(Stop, Retroflex, Traits.None),
        "ɖ" => new(Stop, Retroflex, Voiced),
        "k" or "q" => new(Stop, Velar, Traits.None),
        "ɡ" => new(Stop, Velar, Voiced),
        "ʔ" => new(Stop, Glottal, Traits.None),
        // Palatal stops are released with friction in all our languages.
        "c" => new(Affricate, Palatal, Traits.None),
        "ɟ" => new(Affricate, Palatal, Voiced),
        "ts" => new(Affricate, Alveolar, Sibilant),
        "dz" => new(Affricate, Alveolar, Sibilant | Voiced),
        "tʃ" => new(Affricate, Postalveolar, Sibilant),
        "dʒ" => new(Affricate, Postalveolar, Sibilant | Voiced),
        "tɕ" => new(Affricate, Postalveolar, Sibilant | Palatalised),
        "dʑ" => new(Affricate, Postalveolar, Sibilant | Palatalised | Voiced),
        "f" or "ɸ" => new(Fricative, Labiodental, Traits.None),
        "v" or "β" => new(Fricative, Labiodental, Voiced),
        "θ" => new(Fricative, Dental, Traits.None),
        "ð" => new(Fricative, Dental, Voiced),
        "s" => new(Fricative, Alveolar, Sibilant),
        "z" => new(Fricative, Alveolar, Sibilant | Voiced),
        "ʂ" => new(Fricative, Retroflex, Sibilant),
        "ʐ" => new(Fricative, Retroflex, Sibilant | Voiced),
        "ʃ" => new(Fricative, Postalveolar, Sibilant),
        "ʒ" => new(Fricative, Postalveolar, Sibilant | Voiced),
        "ɕ" => new(Fricative, Postalveolar, Sibilant | Palatalised),
        "ʑ" => new(Fricative, Postalveolar, Sibilant | Palatalised | Voiced),
        "ç" => new(Fricative, Palatal, Traits.None),
        "x" or "χ" => new(Fricative, Velar, Traits.None),
        "ɣ" => new(Fricative, Velar, Voiced),
        "h" => new(Fricative, Glottal, Traits.None),
        "ɦ" => new(Fricative, Glottal, Voiced),
        "m" or "ɱ" => new(Nasal, Bilabial, Voiced),
        "n" or "ɳ" => new(Nasal, Alveolar, Voiced),
        "ɲ" => new(Nasal, Palatal, Voiced | Palatalised),
        "ŋ" => new(Nasal, Velar, Voiced),
        "l" or "ɭ" => new(Lateral, Alveolar, Voiced),
        "ɫ" => new(Lateral, Alveolar, Voiced | Velarised),
        "ʎ" => new(Lateral, Palatal, Voiced | Palatalised),
        "r" or "ɾ" or "ɽ" or "ʀ" or "ʁ" => new(Trill, Alveolar, Voiced),
        "ɹ" or "ɻ" => new(Approximant, Postalveolar, Voiced | Rhotic, 0.6f, 0.5f),
        "ʋ" => new(Approximant, Labiodental, Voiced, 1, 0.7f),
        "w" => new(Approximant, Bilabial, Voiced | Rounded, 1, 1),
        "j" => new(Approximant, Palatal, Voiced, 1, 0),
        "i" => VowelAt(1, 0),
        "y" => VowelAt(1, 0.1f, Rounded),
        "ɪ" => VowelAt(0.78f, 0.18f),
        "ɨ" => VowelAt(0.92f, 0.5f),
        "ɯ" => VowelAt(0.92f, 0.7f),
        "u" => VowelAt(1, 1, Rounded),
        "ʊ" => VowelAt(0.75f, 0.78f, Rounded),
        "e" => VowelAt(0.66f, 0.05f),
        "ẹ" => VowelAt(0.78f, 0.05f),
        "ø" => VowelAt(0.66f, 0.25f, Rounded),
        "ɤ" => VowelAt(0.62f, 0.68f),
        "o" => VowelAt(0.66f, 1, Rounded),
        "ə" => VowelAt(0.5f, 0.5f),
        "ɚ" or "ɝ" => VowelAt(0.5f, 0.5f, Rhotic),
        "ɛ" => VowelAt(0.38f, 0.12f),
        "œ" => VowelAt(0.4f, 0.35f, Rounded),
        "ɜ" => VowelAt(0.38f, 0.5f),
        "ʌ" => VowelAt(0.3f, 0.65f),
        "ɔ" => VowelAt(0.36f, 1, Rounded),
        "æ" => VowelAt(0.14f, 0.15f),
        "ɐ" => VowelAt(0.22f, 0.55f),
        "a" => VowelAt(0, 0.52f),
        "ɑ" => VowelAt(0.04f, 0.85f),
        "ɒ" => VowelAt(0.1f, 0.95f, Rounded),
        _ => null,
    };

    public static bool IsPrenasalMark(char mark) => mark is 'ᵐ' or 'ⁿ' or 'ᵑ' or 'ᶮ' or 'ᶯ';

    /// <summary>What a mark after a letter adds; null if it is not such a mark.</summary>
    public static Traits? Diacritic(char mark) => mark switch
    {
        'ʰ' => Aspirated,
        'ʲ' => Palatalised,
        'ː' => Long,
        '\u031A' => Unreleased,
        '\u0329' => Syllabic,
        _ => null,
    };

    private static Articulation VowelAt(float height, float backness, Traits traits = Traits.None) =>
        new(Vowel, Place.None, traits | Voiced | Syllabic, height, backness);
}
