using System;
using static System.Console;

static class Program
{
    static int A(ref int n) { Write("a"); return n += 1; }
    static int B(ref int n) { Write("b"); return n *= 10; }
    delegate int Step(ref int n);

    static void Main()
    {
        Step all = A;
        all += B;
        all += A;
        int n = 0;
        WriteLine($" {all(ref n)} {all.GetInvocationList().Length}");
        all -= A;
        WriteLine($" {all(ref n)} {all == (Step)A + B} {all - A - B == null}");
    }
}
