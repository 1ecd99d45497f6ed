using System;
using static System.Console;

interface ICounter { int Next(); }
struct Counter : ICounter { public int Count; public int Next() => ++Count; }

static class Program
{
    static void Main()
    {
        var counter = new Counter();
        ICounter box = counter;
        box.Next();
        box.Next();
        ((Counter)box).Next();
        WriteLine($"{counter.Count} {((Counter)box).Count} {(object)counter == (object)counter}");
    }
}
