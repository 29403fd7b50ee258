namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>The end of a keyboard shortcut whose key is a mark, as in Ctrl+, and Ctrl+-.</summary>
internal static class Shortcut
{
    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        if (text[0] != '+')
            return 0;

        int key = text[-1] == ' ' ? text.SkipSpace(1) : 1;
        bool isMark = text[key] is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(text[key]);
        if (!isMark || char.IsAsciiLetterOrDigit(text[key + 1]) || !reading.Follows("modifier-keys"))
            return 0;

        reading.Spell("+");
        reading.Spell(text[key] == '-' ? "\u2212" : text[key].ToString());
        return key + 1;
    }
}
