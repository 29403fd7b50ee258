using System.Collections.Concurrent;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Synth.Prosody;

/// <summary>A phone lasts its own mean time, multiplied by a factor for each condition that holds.</summary>
internal sealed class DurationModel(ProsodyTable table)
{
    /// <summary>The conditions by name, in the order of the bits that <see cref="ConditionsOf"/> sets.</summary>
    public static readonly string[] Conditions =
    [
        "phrase-final stressed", "phrase-final unstressed", "phrase-initial stressed", "phrase-initial unstressed", "monosyllable", "word-final",
        "stressed", "unstressed", "function word", "lone word", "long word", "emphasis",
        "closed syllable", "coda", "cluster", "geminate", "starts word", "ends phrase", "before voiceless",
    ];

    public const uint PhraseInitial = (1 << 2) | (1 << 3), LoneWord = 1 << 9;

    private const float ShortestSeconds = 0.015f;

    /// <summary>The share of its aspiration that a stop keeps before another consonant.</summary>
    private const float ClusterAspiration = 0.7f;

    // A vowel's factor and a consonant's for each condition.
    private readonly float[][] factors = Array.ConvertAll(Conditions, name => table.Numbers("factor", name, 2) ?? [1, 1]);
    private readonly float pace = table.Required("duration", "pace");
    private readonly float releaseBeforePause = Math.Max(0, table.Required("release", "added before a pause") / 1000);
    private readonly ConcurrentDictionary<Phone, (float Whole, float Release)> means = new();

    /// <summary>The class whose row gives a phone's mean, unless it has a row of its own.</summary>
    public static string ClassOf(Phone phone) => phone.Manner switch
    {
        Manner.Vowel => phone.IsDiphthong ? "diphthong" : phone.Has(Traits.Long) ? "long vowel" : "vowel",
        _ when phone.Has(Traits.Syllabic) => "vowel",
        Manner.Stop when phone.Has(Traits.Prenasalised) => "prenasalised stop",
        Manner.Stop => phone.Has(Traits.Aspirated) ? "aspirated stop" : phone.Has(Traits.Voiced) ? "voiced stop" : "stop",
        Manner.Affricate => phone.Has(Traits.Aspirated) ? "aspirated affricate" : phone.Has(Traits.Voiced) ? "voiced affricate" : "affricate",
        Manner.Fricative => phone.Has(Traits.Voiced) ? "voiced fricative" : "fricative",
        Manner.Nasal => "nasal",
        Manner.Lateral => "lateral",
        Manner.Trill => "trill",
        _ => "approximant",
    };

    /// <summary>One bit for each of <see cref="Conditions"/> that holds for the syllable's phone at <paramref name="index"/>.</summary>
    public static uint ConditionsOf(SyllablePlace place, int index)
    {
        Phone phone = place.Phones[index], before = place.Before(index), after = place.After(index);
        bool stressed = place.Syllable.Stress != Stress.None;

        // Of the first six, only the first that applies counts.
        uint bits = place.EndsPhrase ? (stressed ? 1u : 2u)
            : place.StartsPhrase ? (stressed ? 4u : 8u)
            : place.Word.Syllables.Length == 1 ? 16u
            : place.EndsWord ? 32u : 0u;
        ReadOnlySpan<bool> others =
        [
            place.Syllable.Stress == Stress.Primary, !stressed, place.Word.IsFunctionWord && !place.IsInLoneWord, place.IsInLoneWord,
            place.Word.Syllables.Length > 3, place.Word.Style.Emphasis,
            index == place.Nucleus && index < place.Phones.Length - 1, index > place.Nucleus,
            IsConsonant(phone) && before != phone && after != phone && (IsConsonant(before) || IsConsonant(after)),
            before == phone || after == phone, index == 0 && place.Index == 0, place.EndsPhrase && index >= place.Nucleus,
            after != Phone.Silence && !after.Has(Traits.Voiced),
        ];
        for (int i = 0; i < others.Length; i++)
            bits |= others[i] ? 64u << i : 0;
        return bits;
    }

    /// <summary>How long the syllable's phone at <paramref name="index"/> lasts, when it is said as <paramref name="spoken"/>.</summary>
    public float Seconds(SyllablePlace place, int index, Phone spoken)
    {
        float seconds = Means(spoken).Whole * pace;
        int column = spoken.Has(Traits.Syllabic) ? 0 : 1;
        for (uint bits = ConditionsOf(place, index); bits != 0; bits &= bits - 1)
            seconds *= factors[uint.TrailingZeroCount(bits)][column];
        return Math.Clamp(seconds, ShortestSeconds, 1);
    }

    /// <summary>Splits a phone's time. A plosive's release keeps its own length, since that tells aspirated from plain.</summary>
    public (float First, float Second) Halves(Phone phone, float seconds, Phone next)
    {
        if (!phone.IsPlosive)
            return (seconds / 2, seconds / 2);
        float release = Means(phone).Release * (phone.Has(Traits.Aspirated) && IsConsonant(next) ? ClusterAspiration : 1);
        return (Math.Max(seconds - release, ShortestSeconds), release > 0 && next == Phone.Silence ? release + releaseBeforePause : release);
    }

    public (float Whole, float Release) Means(Phone phone) => means.GetOrAdd(phone, static (phone, table) =>
    {
        float Seconds(string kind) => Math.Max(0, table.Number(kind, phone.Symbol) ?? table.Required(kind, ClassOf(phone))) / 1000;
        return (Seconds("duration"), phone.IsPlosive && !phone.Has(Traits.Unreleased) ? Seconds("release") : 0);
    }, table);

    private static bool IsConsonant(Phone phone) => phone != Phone.Silence && !phone.Has(Traits.Syllabic);
}
