using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>A language's normalization tables, each read when first needed. Threads that race read equal copies.</summary>
internal sealed class Locale(Language language)
{
    private readonly DataFolder folder = language.Data.Subfolder("normalization");

    public Language Language => language;

    public NumberGrammar Grammar => field ??= new(folder);

    public Patterns Patterns => field ??= new(folder);

    public Agreement Agreement => field ??= new(folder);

    public PrefixTable<Unit> Units => field ??= Unit.Load(folder);

    public PrefixTable<Expansion> Abbreviations => field ??= Expansion.Load(folder);
}
