IGreeter[] greeters = [new Plain(), new Loud(), new Counted()];
foreach (var greeter in greeters) Console.WriteLine(greeter.Greet("you"));
Console.WriteLine($"{IGreeter.Calls} {Through(new Counted())}");
static string Through<T>(T greeter) where T : IGreeter => greeter.Greet("generic");

interface IGreeter
{
    static int Calls;
    string Greet(string name) => $"{Prefix()} {name}";
    private string Prefix() => $"hello #{++Calls}";
}
interface ILoud : IGreeter { string IGreeter.Greet(string name) => name.ToUpperInvariant(); }
class Plain : IGreeter;
class Loud : ILoud;
struct Counted : IGreeter;
