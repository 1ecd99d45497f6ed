using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        float[] values = { 1, 0.1f, 16777216, 3e38f, 1e-45f };
        foreach (float a in values)
            foreach (float b in values)
                WriteLine($"{(double)(float)(a + b):R} {(double)(float)(a - b):R} {(double)(float)(a * b):R} {(double)(float)(a / b):R}");
        float sum = 0;
        for (int i = 0; i < 1000; i++) sum += 0.1f;
        WriteLine(sum.ToString("R"));
    }
}
