using System;
using static System.Console;

static class Program
{
    static bool Say(string name, bool value) { Write(name); return value; }

    static void Main()
    {
        for (int i = 0; i < 8; i++)
            WriteLine(Say("a", (i & 1) != 0) && Say("b", (i & 2) != 0) || !Say("c", (i & 4) != 0));
        string missing = null;
        WriteLine(missing?.Length ?? -1);
    }
}
