using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>Reads a table of two or more columns in which a line such as "%Money" gives the kind of the rows below it.</summary>
internal static class SectionedTable
{
    public static IEnumerable<(TKind Kind, string[] Row)> Read<TKind>(DataFolder folder, string name)
        where TKind : struct, Enum
    {
        TKind kind = default;
        foreach (string[] row in folder.ReadTable(name))
        {
            if (row.Length > 1)
                yield return (kind, row);
            else if (row[0] is not ['%', .. var heading] || !Enum.TryParse(heading, out kind))
                throw new VoiceDataException($"{folder.PathOf(name)} is damaged: \"{row[0]}\" is no heading. Install it again.");
        }
    }
}
