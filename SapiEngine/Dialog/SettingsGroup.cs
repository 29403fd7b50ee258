using static SapiVoices.SapiEngine.Dialog.DialogTemplate;

namespace SapiVoices.SapiEngine.Dialog;

/// <summary>A control for each setting. A change is saved at once, so that the screen reader's next words let it be heard.</summary>
internal sealed class SettingsGroup(DialogWindow window, SettingsFile file)
{
    private const ushort FirstId = 100;
    private const uint GetCheck = 0xF0, SetCheck = 0xF1;
    private const int LabelWidth = 150;

    private readonly UserSettings original = file.Current;
    private bool changed;

    /// <returns>Where the group ends.</returns>
    public static int Lay(DialogTemplate template, int top)
    {
        int left = 2 * Margin, width = template.Width - 2 * left, bottom = top + 14 + RowHeight * Setting.All.Count;
        template.Group("Speech", new(Margin, top, template.Width - 2 * Margin, bottom - top));
        foreach (var (index, setting) in Setting.All.Index())
        {
            int row = top + 11 + RowHeight * index;
            if (IsSwitch(setting))
            {
                template.CheckBox(IdOf(index), setting.Label, new(left, row, width, ControlHeight));
                continue;
            }

            template.Label($"{setting.Label}:", left, row, LabelWidth);
            template.DropList(IdOf(index), new(left + LabelWidth, row, width - LabelWidth, ControlHeight));
        }

        return bottom;
    }

    public void Fill()
    {
        foreach (var (index, setting) in Setting.All.Index())
        {
            var choices = ChoicesOf(setting);
            int current = choices.IndexOf(original.ValueOf(setting.Name));
            if (IsSwitch(setting))
                window.Send(IdOf(index), SetCheck, current);
            else
                ListControl.DropDown(window, IdOf(index)).Fill(choices, current);
        }
    }

    public void OnCommand(ushort id, int notice)
    {
        if (Setting.All.ElementAtOrDefault(id - FirstId) is not { } setting)
            return;
        if (notice != (IsSwitch(setting) ? 0 : ListControl.SelectionChanged))
            return;
        int chosen = IsSwitch(setting) ? (int)window.Send(id, GetCheck) : ListControl.DropDown(window, id).Selected;
        file.Save(file.Current.With(setting.Name, ChoicesOf(setting)[chosen]));
        changed = true;
    }

    public void Undo()
    {
        if (changed)
            file.Save(original);
    }

    private static ushort IdOf(int index) => (ushort)(FirstId + index);

    private static bool IsSwitch(Setting setting) => setting.Choices is ["off", "on"];

    /// <summary>The file may hold a number between those that are offered.</summary>
    private List<string> ChoicesOf(Setting setting) => [.. setting.Choices.Union([original.ValueOf(setting.Name)])];
}
