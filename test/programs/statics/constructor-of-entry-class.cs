using System;
using static System.Console;

static class Program
{
    static Program() { WriteLine("constructor"); }

    static void Main()
    {
        WriteLine("main");
    }
}
