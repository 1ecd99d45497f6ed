using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        WriteLine("Hello, world");
    }
}
