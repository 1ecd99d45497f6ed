using System;
using static System.Console;

struct Pair { public double Real; public string Text; }

static class Program
{
    static void Fail(int n) { if (n == 2) throw new Exception(); }

    static void Main()
    {
        long wide = 0;
        var pair = new Pair();
        try
        {
            for (int i = 0; ; i++) { wide += 1L << 33; pair.Real += 0.5; Fail(i); pair.Text += i; }
        }
        catch (Exception) { WriteLine($"{wide} {pair.Real} {pair.Text}"); }
    }
}
