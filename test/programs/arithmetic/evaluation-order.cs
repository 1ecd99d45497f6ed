using System;
using static System.Console;

static class Program
{
    static int counter;
    static int Bump(ref int value) => value += 10;

    static void Main()
    {
        int x = 1;
        WriteLine(x + x++ + ++x + x);
        WriteLine(x + Bump(ref x) + x);
        WriteLine(counter + Bump(ref counter) + counter);
        int[] cells = { 0, 0, 0 };
        int i = 0;
        cells[i++] = cells[i++] + i;
        WriteLine(cells[0] + " " + i);
        x = x - (x = 3) * x;
        WriteLine(x);
    }
}
