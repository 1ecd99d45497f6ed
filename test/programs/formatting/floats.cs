using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (double value in new[] { 0, 0.1 + 0.2, -1234.5678, 1e15, 1e-7, double.MaxValue, double.NaN })
            WriteLine($"{value} {value:R} {value:G4} {value:E3} {(float)value} {Math.Min(value, 1e9):F2} {Math.Min(value, 9):P1}");
    }
}
