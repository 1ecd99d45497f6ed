using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        double x = 0; float y = 1;
        for (int i = 1; i <= 100000; i++)
        {
            x += Math.Sqrt(i) / (1 + Math.Abs(x % 3));
            y = (float)(y * 0.5f) + (float)(int)x;
        }
        WriteLine($"{x:R} {y:R}");
    }
}
