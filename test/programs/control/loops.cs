using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        for (int i = 0; i < 5; i++)
        {
            if (i == 1) continue;
            int j = 0;
            while (true)
            {
                if (++j > i) break;
                int k = j;
                do Write(k); while (--k > 0);
            }
            WriteLine(";");
        }
    }
}
