using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (double v in new[] { 0.1, 16777217, 16777219, 1e39, -1e39, 1e-46, 1e-40, double.NaN })
            WriteLine(((double)(float)v).ToString("R"));
    }
}
