using System.Text.RegularExpressions;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Thai;

/// <summary>Turns three dictionaries that are independent of Wiktionary into IPA. Their licences allow measuring, never training.</summary>
internal static partial class OutsideLexicons
{
    private const string Aspirates = "ph=pʰ th=tʰ kh=kʰ ch=tɕʰ c=tɕ";
    private const string DoubledVowels = "aa=aː ii=iː uu=uː ee=eː oo=oː";

    // In the order of the tones: mid, low, falling, high, rising.
    private static readonly string[] Accents = ["\0", "\u0300àèìòù", "\u0302âêîôû", "\u0301áéíóú", "\u030Cǎěǐǒǔ"];

    public static List<ThaiEntry> Lotus(TrainingContext context) => Read(
        context,
        "lexicon-lotus-evalonly.tsv",
        '|',
        Respeller($"iia=ia vva=ɯa uua=ua {Aspirates} {DoubledVowels} ng=ŋ z=ʔ vv=ɯː v=ɯ xx=ɛː x=ɛ @@=ɔː @=ɔ qq=ɤː q=ɤ -= ^= 0=˧ 1=˨˩ 2=˥˩ 3=˦˥ 4=˩˩˦"));

    public static List<ThaiEntry> ThaiG2p(TrainingContext context) => Read(
        context,
        "lexicon-thaig2p-evalonly.tsv",
        ' ',
        Respeller("A=aː I=iː U=uː v=ɯ V=ɯː E=eː y=ɛ Y=ɛː O=oː x=ɔ X=ɔː z=ɤ Z=ɤː J=ia W=ɯa R=ua P=pʰ T=tʰ c=tɕ C=tɕʰ K=kʰ N=ŋ ?=ʔ -= 1=˧ 2=˨˩ 3=˥˩ 4=˦˥ 5=˩˩˦"));

    public static List<ThaiEntry> ThaiNotes(TrainingContext context)
    {
        var respell = Respeller($"{Aspirates} {DoubledVowels} y=j ʉʉ=ɯː ʉ=ɯ ɛɛ=ɛː ɔɔ=ɔː əə=ɤː ə=ɤ");
        return Read(context, "lexicon-thainotes-evalonly.tsv", '-', syllable =>
        {
            int tone = Math.Max(0, Array.FindIndex(Accents, accent => syllable.AsSpan().ContainsAny(accent)));
            string plain = string.Concat(syllable.Select(letter => Accents[tone].IndexOf(letter) switch { < 0 => $"{letter}", 0 => "", var vowel => $"{"aeiou"[vowel - 1]}" }));
            return LeadingVowel().Replace(respell(plain), "ʔ$0") + IpaNotation.Letters(Tone.Mid + (byte)tone);
        });
    }

    private static List<ThaiEntry> Read(TrainingContext context, string name, char separator, Func<string, string> syllableToIpa) =>
        ThaiLexicon.Read(context.TextFile("th", name), text => Transcription.Parse(string.Concat(text.Split(separator).Select(syllableToIpa)), true));

    /// <summary>Applies rewrites of the form from=to in one pass, preferring the earlier.</summary>
    private static Func<string, string> Respeller(string rewrites)
    {
        string[][] pairs = Array.ConvertAll(rewrites.Split(' '), rewrite => rewrite.Split('='));
        var anySource = new Regex(string.Join('|', pairs.Select(pair => Regex.Escape(pair[0]))));
        return text => anySource.Replace(text, match => pairs.First(pair => pair[0] == match.Value)[1]);
    }

    [GeneratedRegex("^[aeiouɯɛɔɤ]")]
    private static partial Regex LeadingVowel();
}
