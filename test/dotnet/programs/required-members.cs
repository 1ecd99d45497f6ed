using System.Diagnostics.CodeAnalysis;

var options = new Options { Name = "  padded ", Retries = -4 };
Console.WriteLine($"[{options.Name}] {options.Retries} {new Options("x").Name}");
var counter = new Counter(10);
counter.Add(5);
Options? absent = null;
absent?.Retries = counter.Add(1);
Console.WriteLine($"{counter.Add(0)} {new Defaults().Size} {default(Defaults).Size}");

class Options
{
    public Options() { }
    [SetsRequiredMembers] public Options(string name) => Name = name;
    public required string Name { get; init => field = value.Trim(); }
    public int Retries { get; set => field = Math.Max(value, 0); } = 3;
}
class Counter(int total) { public int Add(int amount) => total += amount; }
struct Defaults() { public int Size = 8; }
