using System.Buffers;
using System.Globalization;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Repairs;

/// <summary>A language's misspellings.tsv: letters that are often typed for others, replaced where the judge agrees.</summary>
internal sealed class Misspellings
{
    private const string FileName = "misspellings.tsv";

    private readonly Language language;
    private readonly SpellingJudge judge;
    private readonly Row[] rows;
    private readonly SearchValues<string> typed;

    public Misspellings(Language language, SpellingJudge judge)
    {
        this.language = language;
        this.judge = judge;
        rows = [.. language.Data.ReadTable(FileName, 3).Select(Parse).OrderByDescending(row => row.Typed.Length)];
        typed = SearchValues.Create(Array.ConvertAll(rows, row => row.Typed), StringComparison.Ordinal);

        Row Parse(string[] cells) => cells[0].Length > 0 && int.TryParse(cells[2], CultureInfo.InvariantCulture, out int bits)
            ? new Row(cells[0], cells[1], bits)
            : throw new VoiceDataException($"{language.Data.PathOf(FileName)} is damaged at \"{cells[0]}\". Install it again.");
    }

    public void Mend(Draft draft)
    {
        string text = draft.Text;
        for (int at = 0; text.AsSpan(at).IndexOfAny(typed) is >= 0 and var skipped;)
        {
            int start = at + skipped;
            var row = Array.Find(rows, row => text.AsSpan(start).StartsWith(row.Typed))!;
            var edit = new Edit(start, row.Typed.Length, row.Meant);
            bool keeps = row.Typed == row.Meant;
            if (!keeps && draft.MayWeighAnother() && judge.Gain(text, edit) >= row.LeastGain && FitsWords(text, edit, row))
                draft.Replace(start, edit.Length, edit.With);
            at = keeps ? edit.End : start + 1;
        }

        draft.Commit();
    }

    /// <summary>Without spaces, the letters may as well end one word and start the next, or belong to a name.</summary>
    private bool FitsWords(string text, Edit edit, Row row)
    {
        if (language.SpacesSeparateWords)
            return true;
        bool startsLongerWord = judge.KnownWordAt(text, edit.Start)?.End > edit.End;
        return !startsLongerWord && (row.LeastGain < 0 || judge.KnownWordAfter(text, edit)?.End >= edit.Start + edit.With.Length);
    }

    private sealed record Row(string Typed, string Meant, int LeastGain);
}
