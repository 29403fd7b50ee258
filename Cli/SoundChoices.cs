using System.CommandLine;

namespace SapiVoices.Cli;

/// <summary>The options that change how speech sounds.</summary>
internal sealed class SoundChoices
{
    private const double PitchStepsPerOctave = 24;

    private readonly Option<double> rate = Ranged("--rate", "Speed factor", 1, 0.2, 10);
    private readonly Option<double> pitch = Ranged("--pitch", "Change of pitch, in 24ths of an octave", 0, -48, 48);
    private readonly Option<double> volume = Ranged("--volume", "Volume in percent", 100, 0, 100);

    public SoundChoices(Command command)
    {
        command.Add(rate);
        command.Add(pitch);
        command.Add(volume);
    }

    public void Apply(ParseResult parsed, Speech speech)
    {
        speech.Rate = parsed.GetValue(rate) * new SettingsFile().Current.Boost;
        speech.Pitch = Math.Pow(2, parsed.GetValue(pitch) / PitchStepsPerOctave);
        speech.Volume = parsed.GetValue(volume) / 100;
    }

    private static Option<double> Ranged(string name, string description, double usual, double least, double most) => new(name)
    {
        Description = $"{description}, from {least} to {most}",
        DefaultValueFactory = _ => usual,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            string given = result.Tokens[0].Value;
            if (!double.TryParse(given.Replace(',', '.'), out double value) || !(value >= least && value <= most))
                result.AddError($"{name} takes a number from {least} to {most}, not '{given}'.");
            return value;
        },
    };
}
