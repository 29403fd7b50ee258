using System.Globalization;

namespace SapiVoices.Trainers.Prosody;

/// <summary>A row of a prosody table, whose numbers are written in <paramref name="Format"/>.</summary>
internal sealed record LearnedRow(string Kind, string Name, double[] Values, string Format)
{
    public override string ToString() =>
        $"{Kind}\t{Name}\t{string.Join(' ', Values.Select(value => value.ToString(Format, CultureInfo.InvariantCulture)))}";
}
