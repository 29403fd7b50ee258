namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>One-time codes and account, identity and postal numbers, which are copied down and so are said digit by digit.</summary>
internal static class Code
{
    /// <summary>An amount so long would be written with separators, or be round.</summary>
    private const int FewestUncuedDigits = 11;
    private const int FewestIdentifierDigits = 5;

    private static readonly int[] ThaiIdentityGroups = [1, 4, 5, 2, 1];

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        int end = text.SkipDigits(0);
        if (end == 0 || reading.Hint.Kind != HintKind.None || text[-1] is '.' or ',' && text.IsDigit(-2))
            return 0;

        List<string> groups = text.DigitGroups(0, text[end] == '-' ? "-" : " ", out int groupsEnd);
        if (groups.Select(group => group.Length).SequenceEqual(ThaiIdentityGroups))
            return Say(reading, groups, groupsEnd);

        bool isAmount = groups[^1] == "000" || (text[end] == ' ' && groups.Exists(group => group.Length > FewestIdentifierDigits));
        if (groups.Count > 1 && !isAmount && IsCode(reading, groups, groupsEnd))
            return Say(reading, groups, groupsEnd);
        return !(groups is [{ Length: <= 3 }, "000", ..]) && IsCode(reading, [groups[0]], end) ? Say(reading, [groups[0]], end) : 0;
    }

    private static bool IsCode(Reading reading, List<string> groups, int end)
    {
        Passage text = reading.Text;
        string digits = string.Concat(groups);
        if (digits.Length < 3 || (text[end] is '.' or ',' or ':' or '/' && text.IsDigit(end + 1)))
            return false;

        bool isRound = digits.EndsWith("000", StringComparison.Ordinal);
        bool touchesLetter = CharacterClass.IsLatin(text[-1]) || text[-1] == '#' || IsCheckLetter(text, end);
        if (groups is [{ Length: >= FewestIdentifierDigits }] && touchesLetter && !isRound)
            return true;
        if (Units.AreCounted(reading, end))
            return false;
        if (reading.IsIntroducedBy("near-code") || (groups is [{ Length: >= FewestUncuedDigits }] && !isRound))
            return true;
        if (digits.Length >= FewestIdentifierDigits && !isRound && reading.IsIntroducedBy("before-identifier"))
            return true;

        bool isPostal = groups is [{ Length: 5 }] && IsPostal(reading, end);
        bool isYear = groups is [['1', '9', _, _] or ['2', '0' or '5', _, _]];
        bool mayBeCode = groups is [{ Length: >= 4 }] or [{ Length: 3 }, { Length: 3 }] && !isYear
            && !digits.EndsWith("00", StringComparison.Ordinal);
        return (isPostal || (mayBeCode && reading.IsNear("near-code", end))) && !Units.MayBeCounted(reading, end);
    }

    /// <summary>The V of the identity number 912345678V is no volt.</summary>
    private static bool IsCheckLetter(Passage text, int end) => end >= 8 && char.IsAsciiLetter(text[end]) && text.SkipWord(end) == end + 1;

    private static bool IsPostal(Reading reading, int end) =>
        reading.Text.From(-5) is [',', ' ', >= 'A' and <= 'Z', >= 'A' and <= 'Z', ' ', ..]
        || reading.Follows("provinces")
        || reading.IsNear("near-address", end);

    private static int Say(Reading reading, List<string> groups, int end)
    {
        reading.Say(reading.Numbers.Groups(groups));
        return MixedToken.ReadAfterNumber(reading, end);
    }
}
