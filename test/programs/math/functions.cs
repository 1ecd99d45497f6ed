using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (double x in new[] { 0.25, 0.75 })
            foreach (double y in new[]
            {
                Math.Sqrt(x), Math.Sin(x), Math.Cos(x), Math.Tan(x), Math.Asin(x), Math.Acos(x), Math.Atan(x), Math.Atan2(x, -2),
                Math.Sinh(x), Math.Cosh(x), Math.Tanh(x), Math.Exp(x), Math.Log(x), Math.Log10(x), Math.Log(x, 2), Math.Pow(x, 2.5),
            })
                WriteLine(y.ToString("F11"));
    }
}
