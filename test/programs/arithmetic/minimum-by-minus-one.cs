using System;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static int Divide(int a, int b) => a / b;
    [MethodImpl(MethodImplOptions.NoInlining)] static long Divide(long a, long b) => a / b;

    static void Main()
    {
        try { WriteLine(Divide(int.MinValue, -1)); } catch (ArithmeticException) { WriteLine("int32"); }
        try { WriteLine(Divide(long.MinValue, -1)); } catch (ArithmeticException) { WriteLine("int64"); }
        WriteLine(Divide(int.MinValue + 1, -1));
        WriteLine(Divide((long)int.MinValue, -1));
    }
}
