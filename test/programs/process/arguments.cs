// args: one "two words" "" --interpreter é
using System;
using static System.Console;

static class Program
{
    static void Main(string[] args)
    {
        foreach (string arg in args) WriteLine("[" + arg + "]");
        WriteLine(Environment.GetCommandLineArgs().Length);
    }
}
