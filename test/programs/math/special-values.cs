using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        double[] v = { 0, -1, 1, double.PositiveInfinity, double.NaN };
        WriteLine($"{Math.Sqrt(v[1])} {Math.Log(v[0])} {Math.Exp(-v[3])} {Math.Sin(v[3])}");
        WriteLine($"{Math.Pow(v[0], v[0])} {Math.Pow(v[0], v[1])} {Math.Pow(v[1], 0.5)} {Math.Pow(v[1], 3)} {Math.Pow(v[2], v[3])}");
        WriteLine($"{Math.Max(v[4], 1)} {Math.Min(1, v[4])} {Math.Floor(v[3])}");
    }
}
