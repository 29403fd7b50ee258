using System.Text.RegularExpressions;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Recordings;

/// <summary>Phones of the Cantonese and Mandarin syllables, which lend aspiration, unreleased stops and back unrounded vowels.</summary>
internal static partial class Romanised
{
    private static readonly Dictionary<string, string> CantoneseOnsets = Table(
        "=,b=p,p=pʰ,m=m,f=f,d=t,t=tʰ,n=n,l=l,g=k,k=kʰ,ng=ŋ,h=h,gw=k w,kw=kʰ w,w=w,z=ts,c=tsʰ,s=s,j=j");

    private static readonly Dictionary<string, string> CantoneseVowels = Table("aa=aː,a=ɐ,e=ɛː,i=iː,o=ɔː,u=uː,oe=œː,eo=ø,yu=yː");
    private static readonly Dictionary<string, string> CantoneseCodas = Table("=,i=j,u=w,m=m,n=n,ng=ŋ,p=p̚,t=t̚,k=k̚");
    private static readonly Dictionary<string, string> CantoneseRhymes = Table("ing=ɪ ŋ,ik=ɪ k̚,ung=o ŋ,uk=o k̚,ei=e j,ou=o w");

    private static readonly Dictionary<string, string> MandarinOnsets = Table(
        "=,b=p,p=pʰ,m=m,f=f,d=t,t=tʰ,n=n,l=l,g=k,k=kʰ,h=x,j=tɕ,q=tɕʰ,x=ɕ,zh=tʃ,ch=tʃʰ,sh=ʂ,r=ɹ,z=ts,c=tsʰ,s=s,y=j,w=w");

    private static readonly Dictionary<string, string> MandarinRhymes = Table(
        "a=aː,ai=a j,an=a n,ang=ɑ ŋ,ao=ɑ w,e=ɤː,ei=e j,en=ə n,eng=ɤ ŋ,i=iː,ia=i a,ian=i ɛ n,iang=i ɑ ŋ,iao=i ɑ w,ie=i ɛ,in=i n,ing=i ŋ,"
        + "iu=i o w,o=u ɔ,ong=ʊ ŋ,ou=o w,u=uː,ua=u a,uai=u a j,uan=u a n,uang=u ɑ ŋ,ui=u e j,uo=u ɔ");

    /// <summary>False for rare rhymes, and for the Mandarin third tone, which is creaky. Other languages' texts all pass.</summary>
    public static bool IsUsable(string language, string text) =>
        language is not ("yue" or "cmn") || (Phones(language, text) is not null && !(language == "cmn" && text.EndsWith('3')));

    public static Phone[]? Phones(string language, string syllable)
    {
        var parts = SyllableParts().Match(syllable).Groups;
        var (onset, rhyme) = (parts["onset"].Value, parts["vowel"].Value + parts["coda"].Value);
        string? symbols = !parts[0].Success ? null : language == "yue" ? Cantonese(onset, rhyme) : Mandarin(onset, rhyme);
        return symbols?.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(symbol => Phone.Parse(symbol)).ToArray();
    }

    private static string? Cantonese(string onset, string rhyme)
    {
        string? vowel = CantoneseVowels.Keys.Where(key => rhyme.StartsWith(key, StringComparison.Ordinal)).MaxBy(key => key.Length);
        if (vowel is null || !CantoneseOnsets.TryGetValue(onset, out string? first) || !CantoneseCodas.TryGetValue(rhyme[vowel.Length..], out string? coda))
            return null;
        return $"{first} {CantoneseRhymes.GetValueOrDefault(rhyme, $"{CantoneseVowels[vowel]} {coda}")}";
    }

    private static string? Mandarin(string onset, string rhyme)
    {
        bool palatal = onset is "j" or "q" or "x" or "y";
        if (!MandarinOnsets.TryGetValue(onset, out string? first) || !MandarinRhymes.TryGetValue(rhyme, out string? rest)
            || (palatal && rhyme[0] == 'u') || (onset is "y" or "w" && rhyme is "e" or "an" or "o") || (rhyme == "i" && onset is "zh" or "ch" or "sh" or "r"))
        {
            return null;
        }

        return $"{first} {(rhyme == "i" && onset is "z" or "c" or "s" ? "ɨː" : rest)}";
    }

    private static Dictionary<string, string> Table(string pairs) => pairs.Split(',').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    [GeneratedRegex(@"^(?<onset>y(?!u)|[b-df-hj-np-twxz]*)(?<vowel>yu|[aeiou]+)(?<coda>[a-z]*)\d$")]
    private static partial Regex SyllableParts();
}
