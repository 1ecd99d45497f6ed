// status: 1
// stderr: System.NullReferenceException
using System;
using static System.Console;

static class Program
{
    static void Main(string[] args)
    {
        string text = args.Length == 0 ? null : "";
        WriteLine(text.Length);
    }
}
