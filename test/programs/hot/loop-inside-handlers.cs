using System;
using static System.Console;

static class Program
{
    static long Spin(long n) { if (n < 0) throw new Exception("caught"); return n * 3 + 1 & 0xFFFFFFFFFF; }

    static void Main()
    {
        long value = 1;
        try
        {
            try { Spin(-1); }
            finally { for (int i = 0; i < 50000; i++) value = Spin(value); }
        }
        catch (Exception e)
        {
            for (int i = 0; i < 50000; i++) value = Spin(value);
            WriteLine(e.Message + " " + value);
        }
    }
}
