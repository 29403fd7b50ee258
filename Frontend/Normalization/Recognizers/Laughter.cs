namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>A row of the digit whose name sounds like a laugh, as the Thai 555 does.</summary>
internal static class Laughter
{
    private const int UsualLength = 3;

    /// <summary>A longer row is a long laugh, whose length nobody wants to hear.</summary>
    private const int LongestCounted = 4;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        if (reading.Patterns.Optional("laughter") is not [var digit] || text[0] != digit || reading.Hint.Kind != HintKind.None)
            return 0;

        int length = text.Skip(0, character => character == digit);
        int end = text.Skip(length, character => character == '+');
        if (length < 2 || IsNumber(reading, end) || (length == 2 && end == length && !EndsRemark(reading, end)))
            return 0;

        // With no words beside it, it may be a table's cell.
        bool isCut = length > LongestCounted && reading.IsAmongOwnWords;
        reading.Say(reading.Numbers.Digits(new string(digit, isCut ? UsualLength : length)));
        return end;
    }

    private static bool IsNumber(Reading reading, int end)
    {
        Passage text = reading.Text;
        bool isLinked = (text[end] is '.' or ',' or ':' or '/' or '-' && text.IsDigit(end + 1))
            || (text[-1] is '.' or ',' or ':' or '/' or '-' && text.IsDigit(-2));
        bool counts = Units.AreCounted(reading, end) && !reading.Precedes("after-laughter", end);
        return isLinked || counts || text.IsDigit(end) || text[-1] == '#' || reading.Follows("before-amount")
            || reading.IsIntroducedBy("near-code") || reading.IsIntroducedBy("before-identifier") || reading.Follows("before-telephone");
    }

    private static bool EndsRemark(Reading reading, int end) =>
        reading.Follows("before-laughter") && !char.IsLetterOrDigit(reading.Text[reading.Text.SkipSpace(end)]);
}
