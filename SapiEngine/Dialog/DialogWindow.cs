using System.Collections.Concurrent;
using System.ComponentModel;
using System.Runtime.InteropServices;

namespace SapiVoices.SapiEngine.Dialog;

/// <summary>A modal Win32 dialog and its controls, by their IDs. Whatever a handler throws is shown, and never reaches the host.</summary>
internal abstract unsafe partial class DialogWindow(string title)
{
    public const ushort Ok = 1, Cancel = 2;

    private const uint InitDialog = 0x110, Command = 0x111, NextControl = 0x28, SetDefault = 0x401, SetWindowText = 0x0C;
    private const uint ErrorIcon = 0x10, InformationIcon = 0x40;

    private static readonly ConcurrentDictionary<nint, DialogWindow> Open = [];

    protected string Title => title;

    private nint Handle { get; set; }

    public string TextOf(ushort id)
    {
        nint control = GetDlgItem(Handle, id);
        char[] text = new char[GetWindowTextLengthW(control) + 1];
        fixed (char* start = text)
            return new string(start, 0, GetWindowTextW(control, start, text.Length));
    }

    public void SetText(ushort id, string text) => Send(id, SetWindowText, 0, text);

    public nint Send(ushort id, uint message, nint first = 0, nint second = 0) =>
        SendMessageW(GetDlgItem(Handle, id), message, first, second);

    public void Send(ushort id, uint message, nint first, string text)
    {
        fixed (char* start = text)
            Send(id, message, first, (nint)start);
    }

    /// <summary>Posted, so that it also works while the dialog is opening.</summary>
    public void Focus(ushort id) => _ = PostMessageW(Handle, NextControl, GetDlgItem(Handle, id), 1);

    /// <summary>Chooses the button that Enter presses.</summary>
    public void MakeDefault(ushort id) => SendMessageW(Handle, SetDefault, id, 0);

    /// <summary>A message box, which every screen reader reads at once.</summary>
    public void Tell(string message, bool isError = true) => _ = MessageBoxW(Handle, message, title, isError ? ErrorIcon : InformationIcon);

    protected void Show(DialogTemplate template, nint parent)
    {
        using var self = new GCHandle<DialogWindow>(this);
        fixed (byte* bytes = template.ToBytes())
        {
            if (DialogBoxIndirectParamW(0, bytes, parent, &Receive, GCHandle<DialogWindow>.ToIntPtr(self)) <= 0)
                throw new Win32Exception();
        }

        Open.TryRemove(Handle, out _);
    }

    protected void Close() => _ = EndDialog(Handle, Ok);

    protected abstract void OnOpen();

    /// <param name="id">The control.</param>
    /// <param name="notice">What happened to it, such as CBN_SELCHANGE; 0 for a press.</param>
    protected abstract void OnCommand(ushort id, int notice);

    [UnmanagedCallersOnly]
    private static nint Receive(nint window, uint message, nint first, nint second)
    {
        if (message is not (InitDialog or Command))
            return 0;
        using var guard = FloatingPointGuard.Enter();
        if (message == InitDialog)
            Open[window] = GCHandle<DialogWindow>.FromIntPtr(second).Target;
        if (!Open.TryGetValue(window, out var dialog))
            return 0;
        try
        {
            dialog.Handle = window;
            if (message == InitDialog)
                dialog.OnOpen();
            else
                dialog.OnCommand((ushort)first, (ushort)(first >> 16));
        }
        catch (Exception error)
        {
            dialog.Tell(error.Message);
        }

        return 1;
    }

    [LibraryImport("user32.dll", SetLastError = true)]
    private static partial nint DialogBoxIndirectParamW(
        nint module, byte* template, nint parent, delegate* unmanaged<nint, uint, nint, nint, nint> procedure, nint parameter);

    [LibraryImport("user32.dll")]
    private static partial int EndDialog(nint dialog, nint result);

    [LibraryImport("user32.dll")]
    private static partial nint GetDlgItem(nint dialog, int id);

    [LibraryImport("user32.dll")]
    private static partial int GetWindowTextLengthW(nint window);

    [LibraryImport("user32.dll")]
    private static partial int GetWindowTextW(nint window, char* text, int capacity);

    [LibraryImport("user32.dll")]
    private static partial nint SendMessageW(nint window, uint message, nint first, nint second);

    [LibraryImport("user32.dll")]
    private static partial int PostMessageW(nint window, uint message, nint first, nint second);

    [LibraryImport("user32.dll", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int MessageBoxW(nint owner, string text, string caption, uint style);
}
