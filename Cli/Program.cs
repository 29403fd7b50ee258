using System.CommandLine;
using SapiVoices.Cli;
using SapiVoices.Cli.Commands;

RootCommand root = new("Offline voices for Khmer, Thai, Sinhala and Macedonian.")
{
    VoicesCommand.Create(),
    SayCommand.Create(),
    SegmentCommand.Create(),
    NormalizeCommand.Create(),
    PhonemesCommand.Create(),
    LexiconCommand.Create(),
};

return CommandRunner.Run(root, args);
