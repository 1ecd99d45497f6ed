using System;
using static System.Console;

struct Pair
{
    public long A, B;
    public Pair(long a, long b) { A = a; B = b; }
    public void Flip() { this = Program.Swapped(ref this); }
}

static class Program
{
    public static Pair Swapped(ref Pair source) { Pair result; result.A = source.B; result.B = source.A; return result; }

    static void Main()
    {
        var pair = new Pair(1, 2);
        pair = Swapped(ref pair);
        WriteLine(pair.A + " " + pair.B);
        pair = new Pair(pair.B, pair.A);
        WriteLine(pair.A + " " + pair.B);
        pair.Flip();
        WriteLine(pair.A + " " + pair.B);
    }
}
