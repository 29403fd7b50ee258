using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>Chooses a number's gender or case from the word that it counts. A language without the file has one form.</summary>
internal sealed class Agreement
{
    private const string FileName = "agreement.tsv";
    private const string AnyNumber = "any";

    /// <summary>In place of a form: the word is an adjective that shows no gender, so the next one decides.</summary>
    private const string LookFurther = "next";
    private const int LongestWord = 30;

    private readonly Dictionary<(string Number, string Word), string> forms = [];

    public Agreement(DataFolder folder)
    {
        foreach (string[] row in folder.Has(FileName) ? folder.ReadTable(FileName, leastColumns: 3) : [])
        {
            foreach (string word in Spellings.Keys(row[2]).SelectMany(Spellings.Of))
                forms[(row[1], word)] = row[0];
        }
    }

    /// <summary>The form that a number takes before the word at <paramref name="start"/>, or null if nothing is known.</summary>
    public string? FormBefore(Passage text, int start, long? number)
    {
        int end = text.SkipWord(start);
        if (forms.Count == 0 || end == start || end - start > LongestWord)
            return null;

        string word = text.Between(start, end).ToLowerInvariant();
        string twoWords = text.Between(start, text.SkipWord(text.SkipSpace(end))).ToLowerInvariant();
        string? form = forms.GetValueOrDefault((AnyNumber, twoWords)) ?? Find(AnyNumber, word);
        if (form is null && number is { } value && value % 100 / 10 != 1)
            form = Find($"{value % 10}", word);
        return form == LookFurther ? FormBefore(text, text.SkipSpace(end), number) : form;
    }

    /// <summary>A whole word wins, then the longest listed beginning or ending.</summary>
    private string? Find(string number, string word)
    {
        string? form = forms.GetValueOrDefault((number, word));
        for (int length = word.Length; form is null && length > 0; length--)
            form = forms.GetValueOrDefault((number, word[..length] + "-")) ?? forms.GetValueOrDefault((number, "-" + word[^length..]));
        return form;
    }
}
