using SapiVoices.Frontend.OldFonts;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Romanised;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages;

/// <summary>
/// What a language plugs into the shared pipeline. One instance serves all threads.
/// Constructing it is free: data and models open on first use.
/// </summary>
internal abstract class Language(string code, DataFolder voiceData)
{
    public string Code => code;

    public DataFolder Data { get; } = voiceData.Subfolder(code);

    /// <summary>What its words usually look like.</summary>
    public SpellingModel SpellingModel => field ??= new(Data);

    public IReadOnlyList<OldFont> OldFonts => field ??= OldFontTable.Read(this);

    /// <summary>False where a space marks a pause and words must be found by <see cref="Segment"/>.</summary>
    public virtual bool SpacesSeparateWords => true;

    /// <summary>The code page of its older text files, if it has one.</summary>
    public virtual CodePage? CodePage => null;

    /// <summary>Where languages share a script, the lower-case letters that this one writes. They tell its sentences apart.</summary>
    public virtual string? Alphabet => null;

    /// <summary>How people type it in Latin letters, if they do.</summary>
    public virtual LatinSpelling? LatinSpelling => null;

    /// <summary>Whether a character is a letter or combining mark of this language's words. Digits and punctuation are not.</summary>
    public abstract bool IsLetter(char character);

    /// <summary>Undoes what PDFs, fonts and keyboards do to text, leaving the writer's own wording.</summary>
    public virtual void RepairDamage(Draft draft)
    {
    }

    /// <summary>Turns informal spellings into those that <see cref="Pronounce"/> reads rightly.</summary>
    public virtual void RepairSpelling(Draft draft)
    {
    }

    /// <summary>
    /// Appends the canonical spelling of a run of letters, which may hold joiners and other invisible characters.
    /// Every way of typing a word gives the same spelling. Zero-width spaces are kept only where <see cref="Segment"/> needs them.
    /// </summary>
    public abstract void Clean(ReadOnlySpan<char> run, CleanText clean);

    /// <summary>Writes a word of a neighbouring language in this one's script; null unless it is a word that this one reads best.</summary>
    public virtual string? Adopt(ReadOnlySpan<char> word, ReadOnlySpan<char> sentence) => null;

    /// <summary>Adds the end of each word of a clean run, in order.</summary>
    public virtual void Segment(ReadOnlySpan<char> run, IUserWords userWords, List<int> wordEnds) => wordEnds.Add(run.Length);

    /// <summary>Reads a clean word, in linear time. Any string of letters gets a reading; only lone marks may get none.</summary>
    public abstract Syllable[] Pronounce(string word);

    /// <summary>Appends an old font's glyphs in the order that Unicode spells them, which may not be the order drawn.</summary>
    public virtual void OrderGlyphs(CleanText drawn, CleanText spelled)
    {
        for (int at = 0; at < drawn.Length; at++)
            spelled.Append(drawn.Span[at], drawn.SourceOf(at));
    }

    /// <summary>Applies what reaches across neighbouring words of this language, such as clitic stress.</summary>
    public virtual void Connect(ReadOnlySpan<Word> words)
    {
    }
}

/// <summary>The headwords of the user's dictionary, which segmentation keeps whole.</summary>
internal interface IUserWords
{
    /// <summary>The length of the longest headword that <paramref name="text"/> starts with, or 0.</summary>
    int LongestPrefix(ReadOnlySpan<char> text);
}
