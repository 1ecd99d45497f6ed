using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        double[] values = { double.NaN, 1, double.NegativeInfinity };
        foreach (double a in values)
            foreach (double b in values)
            {
                Write($"{a == b} {a != b} {a < b} {a <= b} {a > b} {a >= b} {(float)a <= (float)b} {a.Equals(b)} {a.CompareTo(b)} ");
                if (a < b) Write("<");
                if (!(a <= b)) Write("!<=");
                if (a > b) Write(">");
                if (!(a >= b)) Write("!>=");
                if (a == b) Write("==");
                WriteLine();
            }
    }
}
