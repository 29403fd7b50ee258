using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace SapiVoices.Frontend.Phonetics;

/// <summary>A speech sound, described by its IPA symbol. There is one instance per symbol, so compare by reference.</summary>
internal sealed class Phone
{
    private static readonly ConcurrentDictionary<string, Phone> Known = new(StringComparer.Ordinal);
    private static int count;

    private Phone(string symbol, Articulation articulation, Phone[]? parts)
    {
        Symbol = symbol;
        Articulation = articulation;
        Parts = parts ?? [this];
        Id = Interlocked.Increment(ref count) - 1;
    }

    public static Phone Silence { get; } = Parse("_");

    public string Symbol { get; }

    /// <summary>A small number for look-up tables. It differs between runs, so it is never stored.</summary>
    public int Id { get; }

    /// <summary>For a diphthong, that of its first vowel.</summary>
    public Articulation Articulation { get; }

    /// <summary>The two vowels of a diphthong; otherwise just this phone.</summary>
    public IReadOnlyList<Phone> Parts { get; }

    public Manner Manner => Articulation.Manner;

    public Place Place => Articulation.Place;

    public bool IsVowel => Manner == Manner.Vowel;

    public bool IsDiphthong => Parts.Count > 1;

    /// <summary>Whether it closes the mouth and then bursts: a stop or an affricate.</summary>
    public bool IsPlosive => Manner is Manner.Stop or Manner.Affricate;

    public bool Has(Traits traits) => (Articulation.Traits & traits) != 0;

    public static Phone Parse(ReadOnlySpan<char> symbol) =>
        TryParse(symbol, out var phone) ? phone : throw new FormatException($"'{symbol}' is not an IPA phone.");

    /// <summary>Reads one phone, such as <c>tɕʰ</c>, <c>ᵐb</c>, <c>aː</c> or the diphthong <c>iə</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> symbol, [NotNullWhen(true)] out Phone? phone)
    {
        if (Known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(symbol, out phone))
            return true;
        if (Describe(symbol) is { } articulation)
            phone = new Phone(symbol.ToString(), articulation, null);
        else if (Diphthong(symbol) is { } parts)
            phone = new Phone(symbol.ToString(), parts[0].Articulation, parts);
        else
            return false;
        phone = Known.GetOrAdd(phone.Symbol, phone);
        return true;
    }

    public override string ToString() => Symbol;

    private static Articulation? Describe(ReadOnlySpan<char> symbol)
    {
        var traits = Traits.None;
        if (symbol.Length > 1 && IpaChart.IsPrenasalMark(symbol[0]))
        {
            traits = Traits.Prenasalised;
            symbol = symbol[1..];
        }

        while (symbol.Length > 1 && IpaChart.Diacritic(symbol[^1]) is { } added && (traits & added) == 0)
        {
            traits |= added;
            symbol = symbol[..^1];
        }

        return IpaChart.Letter(symbol) is { } letter ? letter with { Traits = letter.Traits | traits } : null;
    }

    private static Phone[]? Diphthong(ReadOnlySpan<char> symbol)
    {
        int split = symbol.Length > 2 && symbol[1] == 'ː' ? 2 : 1;
        return symbol.Length == split + 1
            && Describe(symbol[..split]) is { Manner: Manner.Vowel } && Describe(symbol[split..]) is { Manner: Manner.Vowel }
            ? [Parse(symbol[..split]), Parse(symbol[split..])]
            : null;
    }
}
