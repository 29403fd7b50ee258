using System.Globalization;
using System.Text.RegularExpressions;
using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Corpora;

/// <summary>Reads Praat's labels, in its long or short text format: a tier of phones, or one of diphones with their boundaries as points.</summary>
internal static partial class TextGrid
{
    public const string Extension = ".TextGrid";

    public static CorpusEntry Read(string path, PhoneMap map)
    {
        var entry = new CorpusEntry(Path.GetFileNameWithoutExtension(path));
        try
        {
            var tiers = ReadTiers(TextFile.Read(path));
            var tier = tiers.Where(tier => !tier.HasPoints).MaxBy(tier => (tier.Name.Contains("phon", StringComparison.OrdinalIgnoreCase), tier.Items.Count))
                ?? throw new FormatException("it has no interval tier.");
            var stretches = tier.Items.Exists(item => item.Text.Contains('-'))
                ? Diphones(tier.Items, [.. tiers.Where(other => other.HasPoints).SelectMany(other => other.Items)], map)
                : Phones(tier.Items, map);
            return entry with { Stretches = [.. stretches] };
        }
        catch (Exception error) when (error is FormatException or OverflowException or IOException or InvalidDataException)
        {
            return entry with { Problem = $"Its TextGrid cannot be read: {error.Message}" };
        }
    }

    private static IEnumerable<LabelledStretch> Diphones(List<Item> intervals, List<Item> points, PhoneMap map) => intervals.SelectMany(interval => map.Diphones(
        interval.Text, interval.Start, points.Find(point => point.Start > interval.Start && point.Start < interval.End)?.Start ?? (interval.Start + interval.End) / 2, interval.End));

    /// <summary>A symbol that stands for no phone breaks the stretch.</summary>
    private static IEnumerable<LabelledStretch> Phones(List<Item> intervals, PhoneMap map)
    {
        List<List<PhoneLabel>> stretches = [[]];
        foreach (var (start, end, text) in intervals)
        {
            var labels = stretches[^1];
            if (map.PhonesOf(text) is not [var phone, ..])
                stretches.Add([]);
            else if (phone == Phone.Silence && labels is [.., var last] && last.Phone == Phone.Silence)
                labels[^1] = new PhoneLabel(phone, last.Start, end);
            else
                labels.Add(new PhoneLabel(phone, start, end));
        }

        return stretches.Where(labels => labels.Count > 1).Select(labels => new LabelledStretch([.. labels]));
    }

    private static List<Tier> ReadTiers(string text)
    {
        var values = new Queue<string>(Value().Matches(text).Select(match => match.Value));
        string Text() => values.TryDequeue(out string? value) ? value.Trim('"').Trim() : throw new FormatException("it is cut short.");
        float Number() => float.Parse(Text(), CultureInfo.InvariantCulture);
        if (values.Count < 2 || !Text().StartsWith("ooTextFile", StringComparison.Ordinal) || Text() != "TextGrid")
            throw new FormatException("save it from Praat as a text file.");

        _ = (Number(), Number());
        var tiers = new List<Tier>();
        for (int left = (int)Number(); left > 0; left--)
        {
            var tier = new Tier(Text() != "IntervalTier", Text(), []);
            _ = (Number(), Number());
            for (int items = (int)Number(); items > 0; items--)
            {
                float start = Number(), end = tier.HasPoints ? start : Number();
                if (!(start >= (tier.Items.LastOrDefault()?.End ?? 0) - 0.001f && end >= start))
                    throw new FormatException($"its times run backwards at {start} s.");
                tier.Items.Add(new Item(start, end, Text()));
            }

            tiers.Add(tier);
        }

        return tiers;
    }

    /// <summary>Both formats are the same row of strings and free-standing numbers; the long one adds names between them.</summary>
    [GeneratedRegex("""("[^"]*")+|(?<=\s)-?\d[\d.eE+-]*(?=\s|$)""")]
    private static partial Regex Value();

    private sealed record Item(float Start, float End, string Text);

    private sealed record Tier(bool HasPoints, string Name, List<Item> Items);
}
