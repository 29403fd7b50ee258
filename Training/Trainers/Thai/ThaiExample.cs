using SapiVoices.Frontend.Languages.Thai;

namespace SapiVoices.Trainers.Thai;

/// <summary>A word to learn from. Any of its readings is right.</summary>
/// <param name="Lattice">The ways to cut it.</param>
/// <param name="Readings">Those that the dictionary gives.</param>
/// <param name="Trust">Scales what is learnt from it.</param>
internal sealed record ThaiExample(SyllableLattice Lattice, AlignedReading[] Readings, float Trust)
{
    /// <summary>False if its source shows only how it is cut into syllables.</summary>
    public bool HasSounds => Readings[0].Sounds.Length > 0;

    /// <summary>Null if the rules allow none of the entry's readings as a whole word.</summary>
    public static ThaiExample? From(ThaiEntry entry, float trust)
    {
        var lattice = new SyllableLattice(entry.Word);
        var readings = entry.Readings.Where(reading => !reading.IsCombiningForm)
            .Select(reading => AlignedReading.Find(lattice, reading)).OfType<AlignedReading>().ToArray();

        if (readings.Length == 0)
            return null;
        int fewest = readings.Min(reading => Affectations(lattice, reading));
        return new(lattice, Array.FindAll(readings, reading => Affectations(lattice, reading) == fewest), trust);
    }

    /// <summary>The same example with the sound of each syllable replaced, given the syllables, its index and its present sound.</summary>
    public ThaiExample WithSounds(Func<ThaiSyllable[], int, SyllableSound, SyllableSound> replace) => this with
    {
        Readings = Array.ConvertAll(Readings, reading =>
        {
            var syllables = Lattice.Spoken(reading.Path);
            return reading with { Sounds = [.. reading.Sounds.Select((sound, index) => replace(syllables, index, sound))] };
        }),
    };

    /// <summary>
    /// Counts what we would rather not say where the dictionary leaves a choice: a foreign final,
    /// and inside a compound the long vowel that น้ำ and its like have on their own.
    /// </summary>
    private static int Affectations(SyllableLattice lattice, AlignedReading reading) =>
        reading.Sounds.Count(sound => sound.HasForeignFinal)
        + reading.Sounds.SkipLast(1).Where((sound, i) => sound.IsLong && !lattice.Syllables[reading.Path[i]].Vowel!.IsLong).Count();
}
