using System.Collections.Concurrent;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Synth.Inventories;

/// <summary>The phones that a voice holds for one language.</summary>
internal sealed class PhoneSet(string language, Phone[] phones)
{
    private readonly ConcurrentDictionary<Phone, int> nearest = new();

    public string Language => language;

    public IReadOnlyList<Phone> Phones => phones;

    /// <summary>Reads what <see cref="ToString"/> writes; null if it is not a phone set with silence and a sound.</summary>
    public static PhoneSet? Parse(string line)
    {
        if (line.Split('\t') is not [var language, var symbols])
            return null;
        var phones = new List<Phone>();
        foreach (string symbol in symbols.Split(' '))
        {
            if (!Phone.TryParse(symbol, out var phone))
                return null;
            phones.Add(phone);
        }

        return phones.Contains(Phone.Silence) && phones.Exists(phone => phone != Phone.Silence) ? new PhoneSet(language, [.. phones]) : null;
    }

    /// <summary>The place of the phone, or else of the one most like it.</summary>
    public int IndexOfNearest(Phone phone) => nearest.GetOrAdd(phone, Search, phones);

    public override string ToString() => $"{language}\t{string.Join<Phone>(' ', phones)}";

    private static int Search(Phone wanted, Phone[] phones)
    {
        int best = Array.IndexOf(phones, wanted);
        if (best >= 0)
            return best;
        float least = float.MaxValue;
        for (int i = 0; i < phones.Length; i++)
        {
            float distance = PhoneDistance.Between(wanted, phones[i]);
            if (distance < least)
                (best, least) = (i, distance);
        }

        return best;
    }
}
