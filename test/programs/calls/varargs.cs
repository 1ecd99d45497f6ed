// framework only: .NET has no variable argument lists outside Windows
using System;
using static System.Console;

static class Program
{
    static void Show(string label, __arglist)
    {
        var iterator = new ArgIterator(__arglist);
        WriteLine(label + " " + iterator.GetRemainingCount());
        while (iterator.GetRemainingCount() > 0)
        {
            TypedReference argument = iterator.GetNextArg();
            WriteLine(__reftype(argument).Name + " " + TypedReference.ToObject(argument));
        }
    }

    static void Main()
    {
        Show("none", __arglist());
        Show("four", __arglist(1, 1L << 40, "text", 2.5));
    }
}
