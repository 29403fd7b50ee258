using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Desktop;

internal enum Key : ushort
{
    Tab = 9,
    Enter = 13,
    Alt = 18,
    Escape = 27,
    Space = 32,
    Up = 38,
    Down = 40,
}

/// <summary>Works a dialog with real key events, and learns of it only what a screen reader would.</summary>
internal sealed unsafe class KeyboardUser
{
    private const int Patience = 60;
    private const uint KeyUp = 2, Unicode = 4, Previous = 3, NextSibling = 2, FirstChild = 5;

    /// <summary>Waits for the dialog whose title starts so.</summary>
    public KeyboardUser(string title)
    {
        nint Find() => ChildrenOf(GetDesktopWindow()).FirstOrDefault(window => TextOf(window).StartsWith(title, StringComparison.Ordinal));
        Expect(() => Find() != 0, Is.True);
        Window = Find();
        SetForegroundWindow(Window);
        Expect(() => Focus, Is.Not.Empty);
    }

    public nint Window { get; }

    public bool IsOpen => IsWindowVisible(Window);

    /// <summary>The name of the focused control, in this dialog or a message box over it.</summary>
    public static string Focus => NameOf(FocusedControl).Replace("&", "");

    /// <summary>What the focused list has selected, or the focused box holds.</summary>
    public static string Value => ClassOf(FocusedControl) == "ListBox"
        ? Ask(FocusedControl, 0x189, SendMessageW(FocusedControl, 0x188, 0, null))
        : TextOf(FocusedControl);

    /// <summary>The labels of the window in front.</summary>
    public static string Message =>
        string.Join('\n', Descendants(GetForegroundWindow()).Where(each => ClassOf(each) == "Static").Select(TextOf));

    /// <summary>The names of the controls that Tab stops at, with their ampersands.</summary>
    public List<string> Labels => [.. Descendants(Window).Where(each => (GetWindowLongW(each, -16) & 0x10000) != 0).Select(NameOf)];

    private static nint FocusedControl
    {
        get
        {
            // GUITHREADINFO.
            int size = 24 + 6 * sizeof(nint);
            byte* info = stackalloc byte[size];
            *(int*)info = size;
            return GetGUIThreadInfo(0, info) ? *(nint*)(info + 8 + sizeof(nint)) : 0;
        }
    }

    /// <summary>Keys take effect on another thread.</summary>
    public static void Expect<T>(Func<T> actual, NUnit.Framework.Constraints.Constraint expected) =>
        Assert.That(() => actual(), expected.After(Patience * 1000, 20));

    public static void Press(params Key[] keys)
    {
        foreach (var key in keys)
            Send((ushort)key, 0, 0);
        foreach (var key in keys.Reverse())
            Send((ushort)key, 0, KeyUp);
    }

    public static void Type(string text)
    {
        foreach (char character in text)
        {
            Send(0, character, Unicode);
            Send(0, character, Unicode | KeyUp);
        }
    }

    /// <summary>Presses the access key that a control shows.</summary>
    public void Access(string name)
    {
        string label = Labels.Single(label => label.Replace("&", "").StartsWith(name, StringComparison.Ordinal));
        Press(Key.Alt, (Key)char.ToUpperInvariant(label[label.IndexOf('&') + 1]));
    }

    public void GoTo(string name)
    {
        Access(name);
        Expect(() => Focus, Does.StartWith(name));
    }

    private static string NameOf(nint control) => ClassOf(control) == "Button" ? TextOf(control)
        : GetWindow(control, Previous) is var label && ClassOf(label) == "Static" ? TextOf(label)
        : "";

    private static IEnumerable<nint> ChildrenOf(nint parent)
    {
        for (nint child = GetWindow(parent, FirstChild); child != 0; child = GetWindow(child, NextSibling))
        {
            if (IsWindowVisible(child))
                yield return child;
        }
    }

    private static IEnumerable<nint> Descendants(nint parent) => ChildrenOf(parent).SelectMany(child => Descendants(child).Prepend(child));

    private static string TextOf(nint window) => Ask(window, 0x0D, 1024);

    private static string Ask(nint window, uint message, nint first)
    {
        char* text = stackalloc char[1024];
        SendMessageW(window, message, first, text);
        return new string(text);
    }

    private static string ClassOf(nint window)
    {
        char* name = stackalloc char[64];
        return new string(name, 0, GetClassNameW(window, name, 64));
    }

    private static void Send(ushort key, ushort character, uint flags)
    {
        // INPUT, holding a KEYBDINPUT.
        int size = FragmentList.Bytes(28, 40);
        byte* input = stackalloc byte[size];
        *(int*)input = 1;
        *(ulong*)(input + sizeof(nint)) = key | (ulong)character << 16 | (ulong)flags << 32;
        Assert.That(SendInput(1, input, size), Is.EqualTo(1));
    }

    [DllImport("user32.dll")]
    private static extern nint GetDesktopWindow();

    [DllImport("user32.dll")]
    private static extern nint GetForegroundWindow();

    [DllImport("user32.dll")]
    private static extern bool SetForegroundWindow(nint window);

    [DllImport("user32.dll")]
    private static extern nint GetWindow(nint window, uint relation);

    [DllImport("user32.dll")]
    private static extern bool IsWindowVisible(nint window);

    [DllImport("user32.dll")]
    private static extern int GetWindowLongW(nint window, int index);

    [DllImport("user32.dll")]
    private static extern int GetClassNameW(nint window, char* name, int capacity);

    [DllImport("user32.dll")]
    private static extern bool GetGUIThreadInfo(uint thread, byte* info);

    [DllImport("user32.dll")]
    private static extern nint SendMessageW(nint window, uint message, nint first, char* second);

    [DllImport("user32.dll")]
    private static extern int SendInput(int count, byte* inputs, int size);
}
