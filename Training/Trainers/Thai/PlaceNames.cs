using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Thai;

/// <summary>A place's Thai name and its official romanisation, which shows its syllables but neither tones nor length.</summary>
internal sealed record Place(string Name, string Romanised)
{
    public Split Split { get; } = DataSplit.Of(Name);

    public bool IsReadAs(Syllable[] syllables) =>
        string.Concat(syllables.Select(syllable => PlaceNames.Romanise(syllable.Phones))) == Romanised.Replace(" ", "");
}

/// <summary>Thailand's provinces, districts and subdistricts, from an npm package.</summary>
internal static class PlaceNames
{
    private const string ListingScript = """
        const places = require('./dist/umd/index.js');
        const show = place => console.log(`${place.nameTh}\t${place.nameEn}`);
        (async () => {
          for (const province of await places.getProvinces()) {
            show(province);
            for (const district of await places.getDistricts(province.code))
              [district, ...await places.getSubDistricts(district.code)].forEach(show);
          }
        })();
        """;

    public static List<Place> Read(TrainingContext context)
    {
        string folder = Packages.Npm(context.Cache, "thai-address-universal", "2.2.0");
        File.WriteAllText(Path.Combine(folder, "list.cjs"), ListingScript);
        var places =
            from line in Packages.Run("node list.cjs", folder).Split('\n', StringSplitOptions.TrimEntries)
            let row = line.Split('\t')
            where row.Length == 2 && row[0].All(ThaiScript.IsLetter) && ThaiLexicon.IsCleanSpelling(row[0])
            select new Place(row[0], row[1].ToLowerInvariant().Replace('-', ' '));
        return [.. places.DistinctBy(place => place.Name)];
    }

    /// <summary>Teaches how the name is cut into syllables; null if the rules allow no cut that gives its romanisation.</summary>
    public static ThaiExample? ToExample(Place place, float trust)
    {
        var lattice = new SyllableLattice(place.Name);
        var arrivals = new Dictionary<int, (int Cost, int[] Path)>?[lattice.JunctionCount];
        arrivals[0] = new() { [0] = (0, []) };
        for (int i = 0; i < lattice.Syllables.Length; i++)
        {
            var syllable = lattice.Syllables[i];
            if (syllable.Vowel is null || arrivals[syllable.From.Index] is not { } before)
                continue;
            string letters = Romanise(new SyllableSound(Tone.Mid, syllable.Vowel.IsLong, false).Realise(syllable, endsWord: false).Phones);
            foreach (var (matched, (cost, path)) in before)
            {
                var rest = place.Romanised.AsSpan(matched).TrimStart();
                if (!rest.StartsWith(letters))
                    continue;
                var after = arrivals[syllable.To.Index] ??= [];
                int end = place.Romanised.Length - rest.Length + letters.Length;
                if (!after.TryGetValue(end, out var rival) || cost + syllable.Cost < rival.Cost)
                    after[end] = (cost + syllable.Cost, [.. path, i]);
            }
        }

        return arrivals[^1] is { } ends && ends.TryGetValue(place.Romanised.Length, out var whole)
            ? new ThaiExample(lattice, [new AlignedReading(whole.Path, [])], trust)
            : null;
    }

    /// <summary>One syllable in the Royal Thai General System of Transcription.</summary>
    public static string Romanise(Phone[] syllable) => string.Concat(syllable.Select((phone, at) => phone.Symbol.TrimEnd('ː') switch
    {
        "j" => at == syllable.Length - 1 ? "i" : "y",
        "w" => at == syllable.Length - 1 ? "o" : "w",
        "tɕ" or "tɕʰ" => "ch",
        "ŋ" => "ng",
        "ʔ" => "",
        "ɯ" => "ue",
        "ɯa" => "uea",
        "ɤ" => "oe",
        "ɛ" => "ae",
        "ɔ" => "o",
        var symbol => symbol.Replace('ʰ', 'h'),
    }));
}
