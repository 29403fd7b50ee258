using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.Khmer;

internal sealed class KhmerLanguage(DataFolder voiceData) : Language("km", voiceData)
{
    private readonly WordSegmenter segmenter = new(voiceData.Subfolder("km"), KhmerCluster.UnbreakableEnd, KhmerScript.Repeat);

    public override bool SpacesSeparateWords => false;

    public override bool IsLetter(char character) =>
        KhmerScript.IsBase(character) || KhmerScript.IsMark(character) || character == KhmerScript.Repeat;

    public override void Clean(ReadOnlySpan<char> run, CleanText clean) => KhmerCleaner.Clean(run, clean);

    public override void Segment(ReadOnlySpan<char> run, IUserWords userWords, List<int> wordEnds) => segmenter.Segment(run, userWords, wordEnds);

    public override Syllable[] Pronounce(string word) => KhmerSyllables.Build(KhmerRules.Read(word));

    public override void Connect(ReadOnlySpan<Word> words)
    {
    }
}
