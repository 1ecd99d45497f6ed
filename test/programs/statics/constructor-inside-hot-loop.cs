using System;
using System.Runtime.CompilerServices;
using static System.Console;

class Late
{
    static int step;
    static Late() { WriteLine("initialising at " + Program.Round); step = 3; }
    [MethodImpl(MethodImplOptions.NoInlining)] public static int Step() => step;
}

static class Program
{
    public static int Round;

    static void Main()
    {
        int sum = 0;
        for (Round = 0; Round < 100000; Round++) sum += Round < 90000 ? 1 : Late.Step();
        WriteLine(sum);
    }
}
