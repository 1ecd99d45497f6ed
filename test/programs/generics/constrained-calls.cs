using System;
using static System.Console;

interface IStep { void Step(); }
struct Value : IStep { int count; public void Step() { count++; } public override string ToString() => "value " + count; }
struct Silent : IStep { public void Step() { } }
class Reference : IStep { int count; public void Step() { count++; } public override string ToString() => "class " + count; }

static class Program
{
    static string Twice<T>(T[] items) where T : IStep
    {
        items[0].Step();
        items[0].Step();
        return items[0].ToString() + " " + items[0].GetType().Name;
    }

    static void Main()
    {
        WriteLine(Twice(new Value[1]));
        WriteLine(Twice(new Silent[1]));
        WriteLine(Twice(new[] { new Reference() }));
        WriteLine(Twice(new IStep[] { new Value() }));
    }
}
