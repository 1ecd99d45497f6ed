using System;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static double Zero() => 0;

    static void Main()
    {
        double zero = Zero(), negative = -zero;
        WriteLine($"{1 / zero} {1 / negative} {zero == negative} {1 / (negative + 0)} {1 / (zero * -1)} {1 / (0 - zero)}");
        WriteLine($"{1 / (float)negative} {1 / Math.Abs(negative)} {BitConverter.DoubleToInt64Bits(negative):x}");
    }
}
