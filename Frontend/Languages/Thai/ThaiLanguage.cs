using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages.Thai;

internal sealed class ThaiLanguage(DataFolder voiceData) : Language("th", voiceData)
{
    // Not Lazy<T>, which would remember a failure after the file is mended. Opening twice in a race does no harm.
    private ThaiPronouncer? pronouncer;

    public override bool SpacesSeparateWords => false;

    public override bool IsLetter(char character) => ThaiScript.IsLetter(character) || ThaiCleaner.IsGlyphVariant(character);

    public override void Clean(ReadOnlySpan<char> run, CleanText clean) => ThaiCleaner.Clean(run, clean);

    public override Syllable[] Pronounce(string word) => (pronouncer ??= ThaiPronouncer.Open(Data)).Pronounce(word);
}
