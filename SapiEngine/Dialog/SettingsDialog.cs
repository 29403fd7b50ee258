using System.ComponentModel;
using System.Diagnostics;
using static SapiVoices.SapiEngine.Dialog.DialogTemplate;

namespace SapiVoices.SapiEngine.Dialog;

/// <summary>The settings and the dictionaries, as SAPI's control panel and the Start menu show them.</summary>
internal sealed class SettingsDialog : DialogWindow
{
    private const ushort LogonButton = 300;
    private const int DialogWidth = 290, LogonButtonWidth = 120;
    private const int UserDeclined = 1223;

    private readonly SettingsGroup settings;
    private readonly DictionaryGroup dictionary;
    private readonly bool startsAtWords;

    /// <param name="voice">The voice that it is opened for, if any.</param>
    /// <param name="startsAtWords">Whether the focus starts in the dictionary.</param>
    public SettingsDialog(Voice? voice = null, bool startsAtWords = false)
        : base("SapiVoices settings")
    {
        settings = new SettingsGroup(this, EngineModule.Settings);
        dictionary = new DictionaryGroup(this, EngineModule.Installation.Library, voice);
        this.startsAtWords = startsAtWords;
    }

    public void Show(nint parent)
    {
        var template = new DialogTemplate(Title, DialogWidth);
        int top = DictionaryGroup.Lay(template, SettingsGroup.Lay(template, Margin) + Margin) + Margin;
        template.Button(LogonButton, "&Use on the logon screen...", Margin, top, LogonButtonWidth);
        template.Button(Ok, "OK", DialogWidth - 2 * (Margin + ButtonWidth), top);
        template.Button(Cancel, "Cancel", DialogWidth - Margin - ButtonWidth, top);
        Show(template, parent);
        Preview.Stop();
    }

    protected override void OnOpen()
    {
        settings.Fill();
        dictionary.Fill();
        if (startsAtWords)
            Focus(DictionaryGroup.WordBox);
    }

    protected override void OnCommand(ushort id, int notice)
    {
        if (id is Ok or Cancel)
            Close();
        if (id == Cancel)
            settings.Undo();
        if (id == LogonButton)
            CopyToLogonScreen();
        settings.OnCommand(id, notice);
        dictionary.OnCommand(id, notice);
    }

    /// <summary>The profile is named, since the administrator who consents may be another user.</summary>
    private void CopyToLogonScreen()
    {
        string program = Path.Combine(EngineModule.Installation.Folder, "sapivoices.exe");
        string profile = Directory.CreateDirectory(UserFolder.Default).FullName;
        try
        {
            using var copying = Process.Start(new ProcessStartInfo(program, ["sapi", "logon", "--from", profile])
            {
                UseShellExecute = true,
                Verb = "runas",
                WindowStyle = ProcessWindowStyle.Hidden,
            });
            copying?.WaitForExit();
            if (copying?.ExitCode != 0)
                throw new IOException("The settings were not copied. To learn why, run 'sapivoices sapi logon' as an administrator.");
            Tell("The logon screen now has your settings and dictionaries. Later changes need copying again.", isError: false);
        }
        catch (Win32Exception error) when (error.NativeErrorCode == UserDeclined)
        {
            // They know.
        }
    }
}
