using System.Text;

namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>The server's names for characters and keys, as fragments.</summary>
internal static class Keystrokes
{
    private const char KhmerSubscriptSign = '\u17D2';

    private static readonly SpeechStyle Capital = new() { Pitch = 1.3 };

    /// <summary>Reads a character, or the name that the server has put in its place.</summary>
    public static Fragment Character(string name, bool marksCapitals = false)
    {
        name = name switch { "space" => " ", "underscore" => "_", "double-quote" => "\"", _ => name };
        bool isName = name.All(char.IsAsciiDigit) || (name.EnumerateRunes().Count(Rune.IsLetter) > 1 && !name.Contains(KhmerSubscriptSign));
        return isName
            ? new Fragment(name)
            : new Fragment(FragmentKind.Spell, name.AsMemory()) { Style = marksCapitals && name.Any(char.IsUpper) ? Capital : SpeechStyle.Normal };
    }

    /// <summary>Reads a key such as <c>a</c>, <c>control_alt_delete</c> or <c>shift_kp-enter</c>.</summary>
    public static List<Fragment> Key(string name, bool marksCapitals)
    {
        string[] keys = name.EndsWith('_') ? [.. name.Split('_', StringSplitOptions.RemoveEmptyEntries), "_"] : name.Split('_');
        return [.. keys.SelectMany(Words).Select(word => Character(word, marksCapitals))];
    }

    private static string[] Words(string key) => key switch
    {
        "prior" => ["page up"],
        "next" => ["page down"],
        "double-quote" or "-" => [key],
        ['k', 'p', '-', _, ..] => ["keypad", key[3..]],
        ['f', >= '1' and <= '9', ..] => ["f", key[1..]],
        _ => [key.Replace('-', ' ')],
    };
}
