namespace SapiVoices.Frontend.Languages.Thai;

internal static class ThaiCodePage
{
    /// <summary>It includes TIS-620.</summary>
    public static CodePage Windows874 { get; } = new("windows-874", IsFault);

    private static bool IsFault(char before, char letter, char after) => letter switch
    {
        >= 'เ' and <= 'ไ' => after is not ((>= 'ก' and <= 'ฮ') or 'เ'),
        (>= 'ะ' and <= 'ู') or (>= '็' and <= 'ํ') => before is not ((>= 'ก' and <= 'ู') or (>= '็' and <= 'ํ')),
        >= '๐' and <= '๙' => before is >= 'เ' and <= 'ไ',
        'ฦ' or 'ฺ' or '๎' or '๏' or '๚' or '๛' or >= '\uE000' => true,
        _ => false,
    };
}
