using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        int state = 0, sum = 0;
        for (int i = 0; i < 100000; i++)
            switch (state)
            {
                case 0: sum += i; state = i % 4 + 1; break;
                case 1: sum ^= 0x55; goto case 3;
                case 2: state = 4; continue;
                case 3: sum -= 7; state = 0; break;
                default: sum <<= 1; state = sum >> 3 & 3; break;
            }
        WriteLine(sum);
    }
}
