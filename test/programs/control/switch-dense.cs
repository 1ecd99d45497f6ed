using System;
using static System.Console;

static class Program
{
    static string Name(int value)
    {
        switch (value)
        {
            case -1: return "minus";
            case 0: case 1: return "small";
            case 2: goto case 4;
            case 4: return "even";
            case 5: goto default;
            default: return "other";
        }
    }

    static void Main()
    {
        foreach (int value in new[] { int.MinValue, -2, -1, 0, 1, 2, 3, 4, 5, 6, int.MaxValue }) WriteLine(Name(value));
    }
}
