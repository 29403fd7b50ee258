namespace SapiVoices.Frontend.Phonetics;

/// <summary>In order of rising sonority.</summary>
internal enum Manner : byte
{
    Silence,
    Stop,
    Affricate,
    Fricative,
    Nasal,
    Lateral,
    Trill,
    Approximant,
    Vowel,
}

/// <summary>From the lips backwards.</summary>
internal enum Place : byte
{
    None,
    Bilabial,
    Labiodental,
    Dental,
    Alveolar,
    Retroflex,
    Postalveolar,
    Palatal,
    Velar,
    Glottal,
}

[Flags]
internal enum Traits : ushort
{
    None = 0,
    Voiced = 1,
    Aspirated = 2,
    Implosive = 4,
    Prenasalised = 8,
    Palatalised = 16,
    Velarised = 32,
    Unreleased = 64,
    Syllabic = 128,
    Long = 256,
    Rounded = 512,
    Rhotic = 1024,
    Sibilant = 2048,
}

/// <summary>How a sound is made. Height (0 open, 1 close) and backness (0 front, 1 back) describe vowels and glides.</summary>
internal readonly record struct Articulation(Manner Manner, Place Place, Traits Traits, float Height = 0, float Backness = 0);
