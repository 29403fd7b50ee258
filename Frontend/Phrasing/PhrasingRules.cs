using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Phrasing;

/// <summary>A language's phrasing.txt. Its rows are described in docs/adding-a-language.md.</summary>
internal sealed class PhrasingRules
{
    private readonly string[] stops;
    private readonly string[] colons;
    private readonly string[] abbreviations;

    public PhrasingRules(DataFolder data)
    {
        var rows = data.ReadTable("phrasing.txt", 2);
        string[] Row(params string[] names) =>
            [.. rows.Where(row => names.Contains(row[0])).SelectMany(row => row[1].Split(", ", StringSplitOptions.RemoveEmptyEntries))];

        (stops, colons, abbreviations) = (Row("full stops"), Row("colons"), Row("unspaced abbreviations"));
        SpacesEndSentences = stops.Contains("space");
        DotsEndSentences = stops.Contains(".");
        Initials = new(Row("initials"));
        SilentSigns = new(Row("silent signs"));
        FunctionWords = new(Row("function words", "phrase openers", "list joiners", "postpositions"));
        PhraseOpeners = new(Row("phrase openers", "list joiners"));
        Postpositions = new(Row("postpositions"));
        ListJoiners = new(Row("list joiners"));
        TrailingWords = new(Row("trailing words", "postpositions", "final particles", "silent signs"));
        FinalParticles = new(Row("final particles"));
        YesNoOpeners = new(Row("yes-no openers"));
        YesNoClosers = new(Row("yes-no closers"));
        YesNoWords = new(Row("yes-no words"));
        QuestionWords = new(Row("wh words", "wh openers", "wh closers"));
        WhOpeners = new(Row("wh openers"));
        WhClosers = new(Row("wh closers"));
        Negations = new(Row("negations"));
    }

    public bool SpacesEndSentences { get; }

    public bool DotsEndSentences { get; }

    /// <summary>Words that a dot marks as an initial, in scripts with no capitals to show it.</summary>
    public WordList Initials { get; }

    public WordList SilentSigns { get; }

    public WordList FunctionWords { get; }

    /// <summary>A small break sounds best before these.</summary>
    public WordList PhraseOpeners { get; }

    /// <summary>A small break sounds best after these.</summary>
    public WordList Postpositions { get; }

    public WordList ListJoiners { get; }

    /// <summary>These lean on the word before, so that no break comes between.</summary>
    public WordList TrailingWords { get; }

    public WordList FinalParticles { get; }

    public WordList YesNoOpeners { get; }

    public WordList YesNoClosers { get; }

    public WordList YesNoWords { get; }

    public WordList QuestionWords { get; }

    public WordList WhOpeners { get; }

    public WordList WhClosers { get; }

    /// <summary>With one of these, a final "what" means "anything".</summary>
    public WordList Negations { get; }

    /// <summary>What one of the script's own marks means.</summary>
    public TokenKind? KindOf(char mark) => stops.Contains(mark.ToString()) ? TokenKind.Stop : colons.Contains(mark.ToString()) ? TokenKind.Colon : null;

    /// <summary>Where a run of letters first holds an abbreviation that is written without dots or spaces; -1 if nowhere.</summary>
    public int IndexOfAbbreviation(ReadOnlySpan<char> run)
    {
        int first = -1;
        foreach (string abbreviation in abbreviations)
        {
            if (run.IndexOf(abbreviation) is >= 0 and var index && (first < 0 || index < first))
                first = index;
        }

        return first;
    }
}
