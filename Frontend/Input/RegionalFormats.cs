using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace SapiVoices.Frontend.Input;

/// <summary>How the listener's programs write dates and numbers. The runtime cannot say, since it runs without culture data.</summary>
/// <param name="DateOrder">"dmy", "mdy" or "ymd"; null if it is not known.</param>
/// <param name="DecimalMark">A dot or a comma; null if it is not known.</param>
internal sealed partial record RegionalFormats(string? DateOrder, char? DecimalMark)
{
    private const uint ShortDateItem = 0x1F;
    private const uint DecimalMarkItem = 0x0E;
    private const int LongestItem = 80;

    private const string MonthFirstRegions = "US PH PR GU AS VI MP UM FM MH";
    private const string YearFirstRegions = "CN TW JP KR MN HU LT SE";
    private const string DecimalCommaRegions =
        "MK AL XK RS ME BA HR SI BG GR TR RO MD HU SK CZ PL UA BY RU LT LV EE FI SE NO DK IS DE AT NL BE LU FR IT ES PT BR AR CL CO VN ID";

    public static RegionalFormats Unknown { get; } = new(null, null);

    /// <summary>The user's regional settings, as they were when first asked for.</summary>
    public static RegionalFormats System => field ??= OperatingSystem.IsWindows()
        ? OfWindows(WindowsItem(ShortDateItem), WindowsItem(DecimalMarkItem))
        : OfPosix(Environment.GetEnvironmentVariable);

    /// <summary>Reads the settings of the Region control panel, such as "M/d/yyyy" and ".".</summary>
    public static RegionalFormats OfWindows(string shortDate, string decimalMark)
    {
        // Three or more d's are the weekday's name.
        string fields = shortDate.Replace("dddd", "", StringComparison.Ordinal).Replace("ddd", "", StringComparison.Ordinal);
        string order = string.Concat(fields.Where("dMy".Contains).Distinct()).ToLowerInvariant();
        return new(order is "dmy" or "mdy" or "ymd" ? order : null, decimalMark is "." or "," ? decimalMark[0] : null);
    }

    /// <summary>Reads the region from locale names such as mk_MK.UTF-8, which need not be installed.</summary>
    public static RegionalFormats OfPosix(Func<string, string?> variable)
    {
        string? order = RegionOf("LC_TIME") switch
        {
            null => null,
            var region when MonthFirstRegions.Contains(region, StringComparison.Ordinal) => "mdy",
            var region => YearFirstRegions.Contains(region, StringComparison.Ordinal) ? "ymd" : "dmy",
        };
        char? mark = RegionOf("LC_NUMERIC") switch
        {
            null => null,
            var region => DecimalCommaRegions.Contains(region, StringComparison.Ordinal) ? ',' : '.',
        };
        return new(order, mark);

        string? RegionOf(string category)
        {
            string? name = new[] { "LC_ALL", category, "LANG" }.Select(variable).FirstOrDefault(value => !string.IsNullOrEmpty(value));
            return name?.Split('_', '.', '@') is [_, [>= 'A' and <= 'Z', >= 'A' and <= 'Z'] region, ..] ? region : null;
        }
    }

    [SupportedOSPlatform("windows")]
    private static unsafe string WindowsItem(uint item)
    {
        char* value = stackalloc char[LongestItem];
        int length = GetLocaleInfoEx(localeName: null, item, value, LongestItem);
        return new string(value, 0, Math.Max(0, length - 1));
    }

    [LibraryImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static unsafe partial int GetLocaleInfoEx(char* localeName, uint item, char* value, int capacity);
}
