using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (double x in new[] { 2.4, 2.6, -2.4, -2.6, 3.5, 1e17 })
            WriteLine($"{Math.Floor(x)} {Math.Ceiling(x)} {Math.Truncate(x)} {Math.Round(x)} {Math.Abs(x)} {Math.Sign(x)}");
    }
}
