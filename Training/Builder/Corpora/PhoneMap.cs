using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Corpora;

/// <summary>Turns the symbols of someone's labels into our phones. A symbol that it does not list is read as IPA.</summary>
internal sealed class PhoneMap
{
    private readonly Dictionary<string, Phone[]> phones = new[] { "", "#", "pau", "sil", "sp" }.ToDictionary(symbol => symbol, _ => new[] { Phone.Silence });

    /// <summary>The symbols met so far that stand for no phone.</summary>
    public SortedSet<string> Unknown { get; } = new(StringComparer.Ordinal);

    /// <summary>Each line holds a symbol, then the phones that it serves as, if any. Lines that start with "//" are comments.</summary>
    /// <exception cref="InvalidDataException">A phone is not IPA.</exception>
    public static PhoneMap Read(string path)
    {
        var map = new PhoneMap();
        foreach (var (index, line) in TextFile.Read(path).Split('\n').Index())
        {
            if (line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is not [var symbol, .. var served] || symbol.StartsWith("//", StringComparison.Ordinal))
                continue;
            map.phones[symbol] = Array.ConvertAll(served, ipa => Parse(ipa) ?? throw new InvalidDataException($"{path}, line {index + 1}: '{ipa}' is not an IPA phone."));
        }

        return map;
    }

    public Phone[] PhonesOf(string symbol)
    {
        if (phones.TryGetValue(symbol, out var listed))
            return listed;
        if (Parse(symbol) is { } phone)
            return [phone];
        Unknown.Add(symbol);
        return [];
    }

    /// <summary>A stretch for each pair of phones that a diphone named like <c>p-a</c> serves as.</summary>
    public IEnumerable<LabelledStretch> Diphones(string name, float start, float boundary, float end) =>
        name.Split('-') is [var leaving, var entering]
            ? from first in PhonesOf(leaving)
              from second in PhonesOf(entering)
              where first != Phone.Silence || second != Phone.Silence
              select new LabelledStretch([new PhoneLabel(first, start, start, boundary), new PhoneLabel(second, boundary, end, end)], IsDiphone: true)
            : [];

    /// <summary>People type the IPA's ɡ and ː as g and a colon.</summary>
    private static Phone? Parse(string ipa) => Phone.TryParse(ipa.Replace('g', 'ɡ').Replace(':', 'ː'), out var phone) ? phone : null;
}
