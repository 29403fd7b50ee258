using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Thai;

internal enum OnsetKind : byte
{
    Single,

    /// <summary>กร, ปล, คว and the other clusters of native words.</summary>
    Cluster,

    /// <summary>บร, ฟล, ทร and the like, heard only in loan words.</summary>
    LoanCluster,

    /// <summary>A silent ห or อ lends its class to the sonorant after it: หมา, อยู่.</summary>
    SilentLeader,

    /// <summary>The ร is silent: จริง, สร้าง, โทร.</summary>
    SilentR,

    /// <summary>ทร read as s: ทราย.</summary>
    ThrAsS,

    /// <summary>ฑ read as d: มณฑป.</summary>
    ThAsD,

    /// <summary>ฤ or ฦ, which is a consonant and a vowel at once.</summary>
    Vocalic,

    /// <summary>A consonant and ฤ: กฤษณา.</summary>
    VocalicCluster,

    /// <summary>ฎ typed for ฏ, which looks nearly the same: ปฎิบัติ.</summary>
    DAsT,
}

/// <summary>A reading of the one or two letters that start a syllable. <paramref name="Second"/> is NUL if there is one.</summary>
internal readonly record struct ThaiOnset(OnsetKind Kind, char First, char Second = '\0')
{
    public const int MostReadings = 4;

    public int Length => Second == 0 ? 1 : 2;

    public bool IsVocalic => Kind is OnsetKind.Vocalic or OnsetKind.VocalicCluster;

    public ToneClass Class => Kind == OnsetKind.ThAsD ? ToneClass.Middle : ThaiConsonant.Of(First).Class;

    public Phone FirstSound => ThaiConsonant.Of(Kind switch
    {
        OnsetKind.SilentLeader => Second,
        OnsetKind.ThrAsS => 'ซ',
        OnsetKind.ThAsD => 'ด',
        OnsetKind.DAsT => 'ต',
        _ => First,
    }).Initial;

    public Phone? SecondSound =>
        Kind is OnsetKind.Cluster or OnsetKind.LoanCluster or OnsetKind.VocalicCluster ? ThaiConsonant.Of(Second).Initial : null;

    /// <summary>How unwilling the rules are to read it.</summary>
    public int Cost => Kind switch
    {
        OnsetKind.Cluster => -1,
        OnsetKind.ThrAsS => 1,
        OnsetKind.LoanCluster or OnsetKind.SilentR or OnsetKind.ThAsD or OnsetKind.DAsT => 2,
        _ => 0,
    };

    /// <summary>Writes every reading of the letters at <paramref name="start"/> and returns how many there are.</summary>
    public static int Read(ReadOnlySpan<char> word, int start, Span<ThaiOnset> readings)
    {
        var (first, second) = (word.At(start), word.At(start + 1));
        if (!ThaiScript.IsConsonant(first))
            return 0;
        int count = 0;
        readings[count++] = new(first is 'ฤ' or 'ฦ' ? OnsetKind.Vocalic : OnsetKind.Single, first);
        if (first == 'ฑ')
            readings[count++] = new(OnsetKind.ThAsD, first);
        if (first == 'ฎ' && second == 'ิ')
            readings[count++] = new(OnsetKind.DAsT, first);
        if (PairKind(first, second) is { } kind)
            readings[count++] = new(kind, first, second);
        if (first == 'ท' && second == 'ร')
        {
            readings[count++] = new(OnsetKind.ThrAsS, first, second);
            readings[count++] = new(OnsetKind.SilentR, first, second);
        }

        return count;
    }

    /// <summary>How two letters are read when they start a syllable together; null if they cannot.</summary>
    public static OnsetKind? PairKind(char first, char second) => (first, second) switch
    {
        ('ก' or 'ข' or 'ฃ' or 'ค' or 'ฅ', 'ร' or 'ล' or 'ว') or ('ป' or 'พ', 'ร' or 'ล') or ('ต', 'ร') or ('ผ', 'ล') => OnsetKind.Cluster,
        ('บ' or 'ฟ', 'ร' or 'ล') or ('ด' or 'ท' or 'ธ', 'ร') => OnsetKind.LoanCluster,
        ('ห', 'ง' or 'ญ' or 'น' or 'ม' or 'ย' or 'ร' or 'ล' or 'ว') or ('อ', 'ย') => OnsetKind.SilentLeader,
        ('จ' or 'ช' or 'ซ' or 'ศ' or 'ส', 'ร') => OnsetKind.SilentR,
        ('ก' or 'ค' or 'ต' or 'ท' or 'ป' or 'พ' or 'ภ' or 'ศ' or 'ส', 'ฤ') => OnsetKind.VocalicCluster,
        _ => null,
    };
}
