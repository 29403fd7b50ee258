using System.Reflection;
using SapiVoices;
using SapiVoices.Trainers;

var tasks = (
    from type in typeof(TrainingContext).Assembly.GetTypes()
    from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
    let task = method.GetCustomAttribute<TrainingTaskAttribute>()
    where task is not null
    orderby task.Name
    select (task.Name, task.Description, Run: method.CreateDelegate<Action<TrainingContext>>())).ToList();

string? judges = null;
if (args is ["--judges", var folder, .. var others])
    (judges, args) = (folder, others);
if (args is not [var corpora, var name, .. var rest] || !tasks.Exists(task => task.Name == name))
{
    Console.Error.WriteLine("Usage, from the repository's root: SapiVoices.Trainers [--judges FOLDER] DATA-FOLDER TASK [ARGUMENT...]");
    tasks.ForEach(task => Console.Error.WriteLine($"  {task.Name,-28}{task.Description}"));
    return 2;
}

try
{
    var cache = Directory.CreateDirectory(Path.Combine("artifacts", "training")).FullName;
    var context = new TrainingContext(corpora, Path.GetFullPath("VoiceData"), cache, rest) { Judges = judges };
    tasks.Single(task => task.Name == name).Run(context);
    return 0;
}
catch (Exception error) when (error is IOException or VoiceDataException)
{
    Console.Error.WriteLine($"{name}: {error.Message}");
    return 1;
}
