namespace SapiVoices.Frontend.Languages.English;

/// <summary>What can be told from a word's letters and capitals alone.</summary>
internal static class EnglishSpelling
{
    private const string Vowels = "aeiouy";
    private const int LongestInnerCluster = 4;
    private const int LongestCluster = 6;

    private const string Onsets = " bl br ch chr cl cr dr dw fl fr gh gl gn gr kh kl kn kr ph phr pl pr ps rh sc sch scr sh shr sk sl sm sn sp spl spr sq st str sv sw th thr tr ts tw vl wh wr zh ";
    private const string Codas = " ch ck ct dd ff ft gg gh ght ld lf lk ll lm lp lt mb mm mp nc nch nd ng nk nn nt nx ph pp pt rb rc rch rd rf rg rk rl rm rn rp rr rst rt rth sh sk sp st tch th tt tz wd wk wl wn xt zz ";

    public static bool IsCapitals(ReadOnlySpan<char> word) => word.Length > 1 && !word.ContainsAnyInRange('a', 'z');

    public static bool HasVowel(string lowerCase) => lowerCase.Any(Vowels.Contains);

    /// <summary>Whether its consonants come in clusters that English words have.</summary>
    public static bool CanBeSaid(string lowerCase)
    {
        string[] clusters = lowerCase.Split(Vowels.ToCharArray());
        return clusters.Length > 1 && IsIn(Onsets, clusters[0]) && IsIn(Codas, clusters[^1].TrimEnd('s'))
            && Array.TrueForAll(clusters, cluster => cluster.Length <= LongestInnerCluster);
    }

    /// <summary>Whether it has more consonants in a row than any word, as a password or a slip of the hand may.</summary>
    public static bool IsJumble(string lowerCase) => Array.Exists(lowerCase.Split(Vowels.ToCharArray()), cluster => cluster.Length > LongestCluster);

    /// <summary>Whether a capital starts a new word: file|Name, XML|Reader, but not PDFs or McDonald.</summary>
    public static bool StartsWord(ReadOnlySpan<char> run, int at)
    {
        if (!char.IsAsciiLetterUpper(run[at]))
            return false;
        if (char.IsAsciiLetterLower(run[at - 1]))
            return !run[..at].EndsWith("Mc");
        bool isPlural = run[(at + 1)..] is ['s'] or ['s', < 'a', ..];
        return char.IsAsciiLetterUpper(run[at - 1]) && run[(at + 1)..] is [>= 'a', ..] && !isPlural;
    }

    private static bool IsIn(string clusters, string cluster) => cluster.Length <= 1 || clusters.Contains($" {cluster} ", StringComparison.Ordinal);
}
