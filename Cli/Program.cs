using System.CommandLine;
using SapiVoices.Cli;
using SapiVoices.Cli.Commands;

RootCommand root = new("Offline voices for Khmer, Thai, Sinhala and Macedonian.")
{
    SegmentCommand.Create(),
    NormalizeCommand.Create(),
    PhonemesCommand.Create(),
};

return CommandRunner.Run(root, args);
