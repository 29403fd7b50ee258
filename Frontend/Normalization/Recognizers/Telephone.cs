namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Telephone and card numbers, said digit by digit with a pause after each written group.</summary>
internal static class Telephone
{
    private const int FewestDigits = 8;
    private const int MostDigits = 16;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        bool isInternational = text[0] == '+';
        if (text[0] is not ('+' or '(' or (>= '0' and <= '9')) || reading.Hint.IsAmount || CharacterClass.IsLatin(text[-1]) || text.IsDigit(-1))
            return 0;

        List<string> groups = ReadGroups(text, isInternational ? 1 : 0, out int end);
        int digits = groups.Sum(group => group.Length);
        if (digits == 0 || (text[end] is '.' or ',' or ':' && text.IsDigit(end + 1) && reading.Hint.Kind != HintKind.Telephone))
            return 0;

        bool hasTrunkPrefix = groups[0] is ['0', _, ..] || (groups[0] == "0" && groups is [_, { Length: 4 }, { Length: 4 }]);
        bool isAmerican = groups is [.., { Length: 3 }, { Length: 3 }, { Length: 4 }] && text[end - 5] == '-';
        bool isCard = groups is [[> '2', ..], _, _, _] && groups.TrueForAll(group => group.Length == 4);
        bool isSignedAmount = groups.Count > 1 && groups[^1] == "000";
        bool looksLikeOne = digits >= FewestDigits && ((isInternational && !isSignedAmount) || hasTrunkPrefix || isAmerican || isCard);
        if (!looksLikeOne && reading.Hint.Kind != HintKind.Telephone && !(digits >= 3 && IsCued(reading, end)))
            return 0;

        Wording words = reading.Numbers.Groups(groups);
        reading.Say(isInternational ? reading.Patterns.Fill("positive", words) : words);
        return end;
    }

    private static bool IsCued(Reading reading, int end) =>
        (reading.IsIntroducedBy("before-telephone") || reading.Precedes("after-telephone", end)) && !Units.AreCounted(reading, end);

    private static List<string> ReadGroups(Passage text, int start, out int end)
    {
        var groups = new List<string>();
        end = start;
        for (int digits = 0; ;)
        {
            bool isBracketed = text[start] == '(';
            int first = isBracketed ? start + 1 : start;
            int last = text.SkipDigits(first);
            digits += last - first;
            if (last == first || digits > MostDigits || (isBracketed && text[last] != ')'))
                return groups;

            groups.Add(text.Between(first, last));
            end = isBracketed ? last + 1 : last;
            start = text[end] is ' ' or '-' or '/' ? end + 1 : end;
        }
    }
}
