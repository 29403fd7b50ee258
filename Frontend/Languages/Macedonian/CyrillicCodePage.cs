namespace SapiVoices.Frontend.Languages.Macedonian;

internal static class CyrillicCodePage
{
    public static CodePage Windows1251 { get; } = new("windows-1251", IsFault);

    private static bool IsFault(char before, char letter, char after) => char.IsLetter(letter)
        ? (char.IsUpper(letter) && char.IsLower(before)) || "ЎўҐґЄєЇїІіµ".Contains(letter)
        : "¤¦§©¬®±¶·№«»".Contains(letter) && char.IsLetter(before) && char.IsLetter(after);
}
