using System;
using static System.Console;

static class Program
{
    static int Leave(int how)
    {
        int result = 1;
        for (int i = 0; i < 2; i++)
            try
            {
                try
                {
                    if (how == 0) return result;
                    if (how == 1) break;
                    if (how == 2) continue;
                    if (how == 3) goto end;
                }
                finally { result += 10; Write("inner "); }
                Write("between ");
            }
            finally { result += 100; Write("outer "); }
        result = -result;
    end:
        return result;
    }

    static void Main()
    {
        for (int how = 0; how < 5; how++) WriteLine(Leave(how));
    }
}
