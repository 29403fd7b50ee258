using System.Globalization;
using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Recordings;

/// <summary>Reads the phone labels that come with the Russian and English recordings.</summary>
internal static class FestivalLabels
{
    private const string Russian =
        "pau=_ aa=a a=ɐ ay=ə ae=ɪ e=ɪ ee=e i=i ii=i oo=o u=u uu=u ur=ʊ y=ɨ yy=ɨ j=j p=p pp=pʲ b=b bb=bʲ t=t tt=tʲ d=d dd=dʲ k=k kk=kʲ g=ɡ gg=ɡʲ "
        + "f=f ff=fʲ v=v vv=vʲ s=s ss=sʲ z=z zz=zʲ sh=ʂ zh=ʐ sch=ɕ h=x hh=xʲ c=ts ch=tɕ m=m mm=mʲ n=n nn=nʲ l=ɫ ll=lʲ r=r rr=rʲ";

    private const string English =
        "pau=_ aa=ɑ ae=æ ah=ʌ ao=ɔ aw=aʊ ax=ə ay=aɪ eh=ɛ er=ɝ ey=eɪ ih=ɪ iy=i ow=oʊ oy=ɔɪ uh=ʊ uw=u b=b ch=tʃ d=d dh=ð f=f g=ɡ hh=h jh=dʒ "
        + "k=k l=l m=m n=n ng=ŋ p=p r=ɹ s=s sh=ʃ t=t th=θ v=v w=w y=j z=z zh=ʒ";

    private const float AspiratedAboveSeconds = 0.038f;

    private static readonly Dictionary<string, Phone> RussianPhones = Table(Russian), EnglishPhones = Table(English);

    public static List<PhoneLabel> Read(string path, string language)
    {
        var phones = language == "ru" ? RussianPhones : EnglishPhones;
        var labels = new List<PhoneLabel>();
        foreach (string[] columns in File.ReadLines(path).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Where(columns => columns.Length == 3))
            labels.Add(new PhoneLabel(phones[columns[2]], labels.Count > 0 ? labels[^1].End : 0, float.Parse(columns[0], CultureInfo.InvariantCulture)));
        return labels;
    }

    /// <summary>The labels are phonemes; this names the allophones that the other corpora tell apart.</summary>
    public static void MarkAllophones(PhoneLabel[] labels, string language)
    {
        for (int i = 1; i + 1 < labels.Length; i++)
        {
            Phone phone = labels[i].Phone, before = labels[i - 1].Phone, after = labels[i + 1].Phone;
            string symbol = (language, phone.Symbol) switch
            {
                ("ru", "e") when !before.Has(Traits.Palatalised) && before.Symbol != "j" => "ɛ",
                ("en", "l") when !after.IsVowel => "ɫ",
                ("en", "p" or "t" or "k") when after.Manner >= Manner.Lateral && labels[i].End - labels[i].Middle > AspiratedAboveSeconds => phone.Symbol + "ʰ",
                _ => phone.Symbol,
            };
            labels[i] = labels[i] with { Phone = Phone.Parse(symbol) };
        }
    }

    private static Dictionary<string, Phone> Table(string pairs) =>
        pairs.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => Phone.Parse(pair[1]));
}
