using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (double a in new[] { 5.5, -5.5, 1e18, double.PositiveInfinity })
            foreach (double b in new[] { 2, -0.75, 0, double.PositiveInfinity })
                WriteLine($"{a % b:R} {(float)a % (float)b:R}");
    }
}
