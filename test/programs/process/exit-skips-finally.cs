// status: 3
using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        try { WriteLine("leaving"); Environment.Exit(3); }
        finally { WriteLine("unreached"); }
    }
}
