using System;
using static System.Console;

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        decimal a = 1234.5678m, b = -0.003m, largest = decimal.MaxValue;
        WriteLine($"{a + b} {a - b} {a * b} {a / b} {a % 7} {decimal.Round(a, 2)} {(int)a} {(double)b} {(decimal)0.125}");
        Try(() => largest + 1);
    }
}
