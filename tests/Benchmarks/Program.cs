using SapiVoices.Benchmarks;

if (args is not [var data, var commandLine, var name])
{
    Console.Error.WriteLine("Usage: SapiVoices.Benchmarks DATA-FOLDER SAPIVOICES throughput|latency|startup|memory|analysis");
    return 2;
}

var user = Directory.CreateTempSubdirectory("sapivoices-bench");
var (speed, scale) = (new SpeedBenchmarks(new Texts(data), user.FullName), new ScaleBenchmarks(new Texts(data), user.FullName));
Action run = name switch
{
    "throughput" => speed.Throughput,
    "latency" => speed.Latency,
    "startup" => () => speed.Startup(commandLine),
    "memory" => scale.Memory,
    "analysis" => scale.Analysis,
    _ => throw new ArgumentException($"There is no benchmark '{name}'."),
};
run();
user.Delete(recursive: true);
return 0;
