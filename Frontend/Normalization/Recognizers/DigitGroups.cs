using SapiVoices.Frontend.Normalization.Numbers;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Numbers linked by dots, dashes, slashes or colons that are no date or time: versions, IP addresses and codes.</summary>
internal static class DigitGroups
{
    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        char separator = text[text.SkipDigits(0)];
        if (!text.IsDigit(0) || separator is not ('.' or '-' or '/' or ':'))
            return 0;

        List<string> groups = text.DigitGroups(0, separator.ToString(), out int end);
        bool isVersion = separator == '.' && groups.Count > 1 && reading.Follows("before-version");
        bool isIPAddress = groups.Count == 4 && groups.TrueForAll(group => Numeral.ValueOf(group) <= 255);
        bool isAmount = separator == '.' && !isIPAddress && Numeral.Parse(reading, 0)!.IsGrouped;
        if (!isVersion && (groups.Count < 3 || isAmount))
            return 0;

        string link = separator switch
        {
            '.' => reading.Patterns["number-dot"],
            '/' => reading.Patterns["number-slash"],
            _ => ",",
        };
        for (int i = 0; i < groups.Count; i++)
        {
            reading.Say(i > 0 ? link : "");
            reading.Say(separator == '-' && groups[i].Length > 2 ? reading.Numbers.Digits(groups[i]) : reading.Numbers.Code(groups[i]));
        }

        return end;
    }
}
