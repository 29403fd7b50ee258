using SapiVoices.Frontend.Romanised;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>Macedonian in Latin letters: with accents (čaša), with pairs of letters (chasha) or with neither (casa).</summary>
internal sealed class MacedonianLatin(DataFolder data) : LatinSpelling(data)
{
    protected override string Simplify(string word) => word
        .Replace("c\u030C", "č").Replace("s\u030C", "š").Replace("z\u030C", "ž")
        .Replace("c\u0301", "ć").Replace("k\u0301", "ḱ").Replace("g\u0301", "ǵ")
        .Replace('è', 'e').Replace('ì', 'i').Replace('q', 'k').Replace('w', 'v').Replace("x", "ks").Replace('y', 'j');
}
