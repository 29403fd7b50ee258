using System.Collections.Concurrent;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>A language's normalization tables, each read when first needed. Threads that race read equal copies.</summary>
internal sealed class Locale(Language language, DataFolder voiceData)
{
    private const string FolderName = "normalization";
    private const string EnglishCode = "en";

    private readonly DataFolder folder = language.Data.Subfolder(FolderName);
    private readonly ConcurrentDictionary<string, PrefixTable<bool>> cueLists = [];

    public Language Language => language;

    public bool IsEnglish => language.Code == EnglishCode;

    public NumberGrammar Grammar => field ??= new(folder);

    public Patterns Patterns => field ??= new(folder);

    public Agreement Agreement => field ??= new(folder);

    public PrefixTable<Unit> Units => field ??= Unit.Load(folder);

    public PrefixTable<Expansion> Abbreviations => field ??= Expansion.Load(folder, Patterns);

    private Patterns EnglishPatterns => field ??= IsEnglish ? Patterns : new(voiceData.Subfolder(EnglishCode).Subfolder(FolderName));

    /// <summary>
    /// The words of a row of patterns.tsv, if there is one, and those of English's: "OTP" and "ago" occur in any language.
    /// </summary>
    public PrefixTable<bool> Cues(string name) => cueLists.GetOrAdd(
        name,
        static (name, locale) => Spellings.CueList($"{locale.Patterns.Optional(name)} {locale.EnglishPatterns.Optional(name)}"),
        this);
}
