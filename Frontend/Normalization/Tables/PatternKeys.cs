using static SapiVoices.Frontend.Normalization.Tables.PatternKey;

namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>Every row that a patterns.tsv may hold. docs/patterns.md says what each means.</summary>
internal static class PatternKeys
{
    public static PatternKey[] All { get; } =
    [
        Wording("decimal", parts: 2).Required(),
        Wording("decimal-with-dot", parts: 2),
        Wording("decimal-digits", parts: 2).Required(),
        Wording("negative", parts: 1).Required(),
        Wording("positive", parts: 1).Required(),
        Wording("plus-or-minus", parts: 1).Required(),
        Wording("ordinal", parts: 1).Required(),
        Wording("monarch", parts: 1).Required(),
        Wording("fraction", parts: 2).Required(),
        Wording("named-fraction", parts: 2),
        Wording("named-fractions", parts: 2),
        Wording("mixed-number", parts: 2).Required(),
        Wording("range", parts: 2).Required(),
        Wording("ratio", parts: 2).Required(),
        Wording("groups", parts: 2).Required(),
        Wording("subtraction", parts: 2).Required(),
        Wording("product", parts: 2).Required(),
        Wording("size", parts: 2).Required(),
        Wording("power", parts: 2).Required(),
        Wording("sum-with-cents", parts: 2).Required(),
        Wording("cents-only", parts: 2).Required(),
        Wording("number-dot", parts: 0).Required(),
        Wording("number-slash", parts: 0).Required(),
        Wording("address*", parts: 0),
        Wording("date", parts: 3).Required(),
        Wording("buddhist-date", parts: 3),
        Wording("day-and-month", parts: 3).Required(),
        Wording("month-and-year", parts: 3).Required(),
        Wording("day-before-month", parts: 1),
        Wording("day-after-month", parts: 1),
        Wording("year", parts: 1),
        Wording("hour", parts: 3).Required(),
        Wording("hour-before-word", parts: 3),
        Wording("time", parts: 3).Required(),
        Wording("time-with-seconds", parts: 3).Required(),
        Wording("duration", parts: 2).Required(),
        Wording("initial", parts: 1),
        Wording("position", parts: 2),
        Wording("square", parts: 1),
        Wording("cube", parts: 1),
        Wording("not-equal", parts: 0),
        Wording("at-most", parts: 0),
        Wording("at-least", parts: 0),
        Wording("arrow", parts: 0),
        Wording("about", parts: 0),
        Wording("per", parts: 0),
        Wording("hashtag", parts: 0),
        Wording("feet-and-inches", parts: 2),
        Setting("decimal-marks").Required(),
        Setting("group-marks").Required(),
        Setting("decimals-as-number", "0", "1", "2", "3", "4", "5", "6").Required(),
        Setting("date-order", "dmy", "mdy", "ymd").Required(),
        Setting("dot-after-number", "ordinal"),
        Setting("initial-letters"),
        Setting("vowels"),
        Setting("syllabic-consonants"),
        Setting("form-in-compounds"),
        Setting("laughter"),
        List("months", items: 12).Required(),
        List("short-months"),
        List("after-date"),
        List("before-year"),
        List("before-version"),
        List("before-telephone"),
        List("before-time"),
        List("after-time"),
        List("before-duration"),
        List("after-duration"),
        List("before-roman"),
        List("monarchs"),
        List("leading-vowels"),
        List("not-initials"),
        List("onsets"),
        List("codas"),
        List("spelled-acronyms"),
        List("linking-words"),
        List("counted-words"),
        List("near-code"),
        List("before-identifier"),
        List("after-telephone"),
        List("near-address"),
        List("provinces"),
        List("before-label"),
        List("before-position"),
        List("position-words"),
        List("near-score"),
        List("before-score"),
        List("after-score"),
        List("before-amount"),
        List("before-laughter"),
        List("after-whole-number"),
        List("before-clock"),
        List("near-hours"),
        List("hour-words"),
        List("before-elapsed"),
        List("after-elapsed"),
        List("near-length"),
        List("near-weight"),
        List("before-decade"),
        List("after-per"),
        List("before-date"),
        List("before-day"),
        List("before-month"),
        List("after-month"),
        List("before-weekday"),
        List("series-words"),
        List("after-roman"),
        List("modifier-keys"),
        List("weekdays"),
        List("after-laughter"),
    ];

    /// <summary>What is wrong with a table's rows; null if nothing is.</summary>
    public static string? FindFault(List<string[]> rows)
    {
        var seen = new HashSet<string>();
        foreach (string[] row in rows)
        {
            string? fault = Array.Find(All, key => key.Matches(row[0])) is not { } known ? "is unknown"
                : !seen.Add(row[0]) ? "is given twice"
                : known.FindFault(row[1]);
            if (fault is not null)
                return $"the row \"{row[0]}\" {fault}";
        }

        return Array.Find(All, key => key.IsRequired && !seen.Contains(key.Name)) is { } missing
            ? $"the row \"{missing.Name}\" is missing"
            : null;
    }
}
