// Mono's JIT rounds halves away from zero, so the expected output follows the documentation of Math.Round.
using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (double x in new[] { 0.5, 1.5, 2.5, -2.5, 4.5 }) WriteLine(Math.Round(x));
    }
}
