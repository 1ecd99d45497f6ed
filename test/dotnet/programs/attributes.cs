using System.Reflection;
using System.Runtime.CompilerServices;

Console.WriteLine(Startup.State);
static string Names(IEnumerable<object> attributes) => string.Join(" ", attributes.Select(a => a.GetType().Name).Order(StringComparer.Ordinal));
Console.WriteLine(Names(typeof(Model).GetCustomAttributes(false)));
foreach (var property in typeof(Model).GetProperties()) Console.WriteLine($"{property.Name}: {Names(property.GetCustomAttributes(false))}");
Console.WriteLine(Names(typeof(Model).GetConstructors()[0].GetCustomAttributes(false)));
Console.WriteLine(typeof(Model).GetProperty("Name")!.SetMethod!.ReturnParameter.GetRequiredCustomModifiers()[0].Name);
Console.WriteLine(typeof(Model).GetCustomAttribute<KindAttribute<int>>()!.Kind);
Console.WriteLine(Names(typeof(Model).Module.GetCustomAttributes(false)));

class KindAttribute<T> : Attribute { public string Kind => typeof(T).Name; }
[Kind<int>]
class Model
{
    public required string Name { get; init; }
    public List<string?>? Notes { get; set; }
}
file static class Startup
{
    public static string State = "not run";
    [ModuleInitializer] internal static void Run() => State = "initialised";
}
