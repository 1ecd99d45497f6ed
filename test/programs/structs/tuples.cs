using System;
using static System.Console;

static class Program
{
    static (int, string, double) Make(int n) => (n, "n" + n, n / 2.0);

    static void Main()
    {
        var tuple = Make(3);
        WriteLine(tuple);
        WriteLine(tuple.Equals(Make(3)) + " " + tuple.CompareTo(Make(4)));
        WriteLine(Tuple.Create(1L, 'c', tuple));
    }
}
