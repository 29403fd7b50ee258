using static SapiVoices.SapiEngine.Dialog.DialogTemplate;

namespace SapiVoices.SapiEngine.Dialog;

/// <summary>Adds, tries and removes the words of the user's dictionaries.</summary>
/// <param name="window">The dialog.</param>
/// <param name="library">The voices and dictionaries.</param>
/// <param name="preferred">The voice that the dialog was opened for, if any.</param>
internal sealed class DictionaryGroup(DialogWindow window, VoiceLibrary library, Voice? preferred)
{
    public const ushort WordBox = 201;

    private const ushort LanguageList = 200, ReadingBox = 202, TryButton = 203, AddButton = 204, WordList = 205, RemoveButton = 206;
    private const int GotFocus = 0x100, LostFocus = 0x200;
    private const int LabelWidth = 110, ListHeight = 62;

    private readonly ListControl languageList = ListControl.DropDown(window, LanguageList);
    private readonly ListControl wordList = ListControl.Box(window, WordList);
    private List<LanguageInfo> languages = [];
    private List<LexiconEntry> entries = [];

    private string Language => languages[languageList.Selected].Code;

    private LexiconEntry Typed => new(window.TextOf(WordBox).Trim(), window.TextOf(ReadingBox).Trim());

    /// <returns>Where the group ends.</returns>
    public static int Lay(DialogTemplate template, int top)
    {
        int left = 2 * Margin, right = template.Width - left, fields = left + LabelWidth, bottom = Row(5) + ListHeight + Margin;
        template.Group("Your dictionary, which is saved at once", new(Margin, top, template.Width - 2 * Margin, bottom - top));
        template.Label("Dictionary lan&guage:", left, Row(0), LabelWidth);
        template.DropList(LanguageList, new(fields, Row(0), right - fields, ControlHeight));
        template.Label("&Word:", left, Row(1), LabelWidth);
        template.Edit(WordBox, new(fields, Row(1), right - fields, ControlHeight));
        template.Label("Sa&y as (respelling or /IPA/):", left, Row(2), LabelWidth);
        template.Edit(ReadingBox, new(fields, Row(2), right - fields, ControlHeight));
        template.Button(TryButton, "&Try", fields, Row(3));
        template.Button(AddButton, "&Add", fields + ButtonWidth + Margin, Row(3));
        template.Label("Y&our words:", left, Row(4) + 3, LabelWidth);
        template.List(WordList, new(left, Row(5), right - left - ButtonWidth - Margin, ListHeight));
        template.Button(RemoveButton, "Re&move", right - ButtonWidth, Row(5));
        return bottom;

        int Row(int index) => top + 11 + RowHeight * index;
    }

    public void Fill()
    {
        languages = [.. library.Voices.Select(voice => voice.Language).Append("en").Distinct().Select(library.Describe)];
        int chosen = Math.Max(0, languages.FindIndex(language => language.Code == preferred?.Info.Language));
        languageList.Fill(languages.Select(language => language.Name), chosen);
        ListWords(_ => 0);
    }

    public void OnCommand(ushort id, int notice)
    {
        switch (id, notice)
        {
            case (LanguageList, ListControl.SelectionChanged):
                ListWords(_ => 0);
                break;
            case (WordList, ListControl.SelectionChanged) when wordList.Selected >= 0:
                ShowInBoxes(entries[wordList.Selected].Headword, entries[wordList.Selected].Reading);
                break;
            // Enter must not close the dialog on a word that has just been typed.
            case (WordBox or ReadingBox, GotFocus or LostFocus):
                window.MakeDefault(notice == GotFocus ? AddButton : DialogWindow.Ok);
                break;
            case (TryButton, 0):
                Try(Typed);
                break;
            case (AddButton, 0):
                Add(Typed);
                break;
            case (RemoveButton, 0):
                Remove(wordList.Selected);
                break;
        }
    }

    /// <summary>Says the reading, or else the word as it is said now.</summary>
    private void Try(LexiconEntry entry)
    {
        var fragment = new Fragment(entry.Headword);
        if (entry.Reading != "")
        {
            if (new LexiconEntry("word", entry.Reading).Fault is { } fault)
                throw new FormatException($"That cannot be said: {fault}.");
            fragment = fragment with { Kind = entry.Reading is ['/', _, .., '/'] ? FragmentKind.Phonemes : FragmentKind.Alias };
        }
        else if (entry.Headword == "")
        {
            throw new FormatException("Type a word, or how to say it, and try again.");
        }

        var voice = preferred?.Info.Language == Language ? preferred : library.Load(Language);
        Preview.Play(voice.Speak([fragment with { Substitute = entry.Reading }], library.Settings.Current.Reading), voice.SampleRate);
    }

    private void Add(LexiconEntry entry)
    {
        if (entry.Fault is { } fault)
            throw new FormatException($"The word is not added: {fault}.");
        library.OpenDictionary(Language).Add([entry]);
        ShowInBoxes("", "");
        ListWords(listed => listed.FindIndex(each => each.Headword == entry.Headword));
        // The screen reader then reads the new entry, which confirms it.
        window.Focus(WordList);
    }

    private void Remove(int index)
    {
        if (index < 0)
            throw new InvalidOperationException("There is no word to remove.");
        var removed = entries[index];
        library.OpenDictionary(Language).Remove(removed.Headword);
        // So that Add undoes a slip.
        ShowInBoxes(removed.Headword, removed.Reading);
        ListWords(listed => Math.Min(index, listed.Count - 1));
        window.Focus(WordList);
    }

    private void ListWords(Func<List<LexiconEntry>, int> select)
    {
        // Emptied first, so that a dictionary that cannot be read never shows another's words.
        wordList.Fill([], -1);
        entries = [.. library.OpenDictionary(Language).Read().Where(entry => entry.Fault is null)];
        wordList.Fill(entries.Select(entry => $"{entry.Headword} = {entry.Reading}"), select(entries));
    }

    private void ShowInBoxes(string word, string reading)
    {
        window.SetText(WordBox, word);
        window.SetText(ReadingBox, reading);
    }
}
