using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Tokens;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.English;

/// <summary>American English, which every voice speaks beside its own language. Clean words keep their capitals, which mark acronyms.</summary>
internal sealed class EnglishLanguage(DataFolder voiceData) : Language("en", voiceData)
{
    private EnglishReader? reader;
    private EnglishContext? context;

    private EnglishReader Reader => reader ??= new EnglishReader(Data);

    public override bool IsLetter(char character) => Characters.IsLatin(character);

    public override void Clean(ReadOnlySpan<char> run, CleanText clean)
    {
        for (int at = 0; at < run.Length; at++)
        {
            if (char.IsAsciiLetter(run[at]))
                clean.Append(run[at], at);
            else if (run[at] is '\'' or '’' or 'ʼ')
                clean.Append('\'', at);
            else if (IsLetter(run[at]))
                AppendPlain(run, at, clean);
        }
    }

    public override void Segment(ReadOnlySpan<char> run, IUserWords userWords, List<int> wordEnds)
    {
        if (run.Length > 1 && run[1..].ContainsAnyInRange('A', 'Z') && !Reader.IsOwnWord(run))
        {
            for (int at = Math.Max(1, userWords.LongestPrefix(run)); at < run.Length; at++)
            {
                if (!EnglishSpelling.StartsWord(run, at))
                    continue;
                wordEnds.Add(at);
                at += Math.Max(0, userWords.LongestPrefix(run[at..]) - 1);
            }
        }

        wordEnds.Add(run.Length);
    }

    public override Syllable[] Pronounce(string word) => EnglishSounds.ToSyllables(Reader.Read(word));

    public override void Connect(ReadOnlySpan<Word> words) => (context ??= new EnglishContext(Data, Reader)).Connect(words);

    private static void AppendPlain(ReadOnlySpan<char> run, int at, CleanText clean)
    {
        foreach (char letter in Transliteration.ToAscii(run.Slice(at, 1)))
        {
            if (char.IsAsciiLetter(letter))
                clean.Append(letter, at);
        }
    }
}
