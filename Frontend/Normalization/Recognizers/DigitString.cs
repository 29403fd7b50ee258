namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Digits said one by one, because the caller asks or because there are too many for any number.</summary>
internal static class DigitString
{
    /// <summary>An endless run is read in pieces of this many, so that speech starts at once and can be stopped.</summary>
    private const int LongestPiece = 30;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        int end = text.SkipDigits(0);
        if (end == 0 || !(end > LongestPiece || text.IsDigit(-1) || reading.Hint.Kind == HintKind.Digits))
            return 0;

        end = Math.Min(end, LongestPiece);
        reading.Say(reading.Numbers.Digits(text.Between(0, end)));
        if (text.IsDigit(end))
        {
            reading.Say(",");
        }
        else if (text[end] == '.' && text.IsDigit(end + 1))
        {
            reading.Say(reading.Patterns["number-dot"]);
            end++;
        }

        return end;
    }
}
