namespace SapiVoices.SapiEngine.Dialog;

/// <summary>A list box or a drop-down list, which differ only in the numbers of their messages.</summary>
internal sealed class ListControl(DialogWindow window, ushort id, uint clear, uint add, uint getSelection, uint setSelection)
{
    /// <summary>LBN_SELCHANGE and CBN_SELCHANGE.</summary>
    public const int SelectionChanged = 1;

    /// <summary>The index of the selected item, or -1.</summary>
    public int Selected
    {
        get => (int)window.Send(id, getSelection);
        set => window.Send(id, setSelection, value);
    }

    public static ListControl Box(DialogWindow window, ushort id) => new(window, id, 0x184, 0x180, 0x188, 0x186);

    public static ListControl DropDown(DialogWindow window, ushort id) => new(window, id, 0x14B, 0x143, 0x147, 0x14E);

    public void Fill(IEnumerable<string> items, int selected)
    {
        window.Send(id, clear);
        foreach (string item in items)
            window.Send(id, add, 0, item);
        Selected = selected;
    }
}
