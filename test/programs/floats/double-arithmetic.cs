using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        double[] values = { 1, -0.1, 3, 1e308, 5e-324 };
        foreach (double a in values)
            foreach (double b in values)
                WriteLine($"{a + b:R} {a - b:R} {a * b:R} {a / b:R} {-a:R}");
    }
}
