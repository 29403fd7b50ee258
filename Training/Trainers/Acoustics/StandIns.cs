using System.Globalization;
using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>How a language with too few recordings makes its sounds from another's, as stand-ins-CODE.txt lists them.</summary>
internal sealed class StandIns(Dictionary<Phone, (Phone Heard, Formants? Native)[]> rows)
{
    /// <summary>Where five formants of a man lie.</summary>
    private const float CeilingHertz = 5000;

    private static readonly Phone[] Onsets = Array.ConvertAll("p t k s m n l h d b".Split(' '), symbol => Phone.Parse(symbol));

    public static StandIns Of(string language)
    {
        static float Hertz(string text) => float.Parse(text, CultureInfo.InvariantCulture);
        static (Phone, Formants?) Part(string column) => column.Split(' ') is [var heard, var first, var second]
            ? (Phone.Parse(heard), new Formants(Hertz(first), Hertz(second)))
            : (Phone.Parse(column), null);
        string name = $"stand-ins-{language}.txt";
        var table = VoiceRecipe.Folder.Has(name) ? VoiceRecipe.Folder.ReadTable(name, 2) : [];
        return new StandIns(table.ToDictionary(row => Phone.Parse(row[0]), row => Widen(Array.ConvertAll(row[1..], Part))));
    }

    /// <summary>Names the language's own recordings as the model will be asked for them.</summary>
    public PhoneLabel[] Relabel(PhoneLabel[] labels) =>
        Array.ConvertAll(labels, label => rows.TryGetValue(label.Phone, out var parts) ? label with { Phone = parts[0].Heard } : label);

    /// <summary>Each vowel's formants move from where <paramref name="renderer"/> puts them to where the native speaker does.</summary>
    public Dictionary<Phone, Sound[]> For(DiphoneRenderer renderer)
    {
        Formants Rendered(Phone vowel) => Formants.Median(
            renderer.Render([.. Onsets.Select(onset => (onset, vowel))])
                .Select(halves => Formants.Of(halves.Entering.Frames[^1], CeilingHertz)));
        Sound Make((Phone Heard, Formants? Native) part, Phone meant) =>
            new(meant, part.Heard, part.Native is { } native ? new FormantShift(Rendered(part.Heard), native) : null);
        return rows.ToDictionary(row => row.Key, row => row.Value.Zip(row.Key.Parts, Make).ToArray());
    }

    /// <summary>A diphthong was measured a fifth of the way in from each end, and its targets lie further apart.</summary>
    private static (Phone, Formants?)[] Widen((Phone Heard, Formants? Native)[] parts)
    {
        static Formants Beyond(Formants near, Formants far) =>
            new(near.First + (near.First - far.First) / 2, near.Second + (near.Second - far.Second) / 2);
        return parts is [(var first, { } start), (var second, { } end)]
            ? [(first, Beyond(start, end)), (second, Beyond(end, start))]
            : parts;
    }
}
