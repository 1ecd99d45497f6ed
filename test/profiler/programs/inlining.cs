using System;

namespace Own
{
    // Hot enough for each tier to inline these, and to change bodies in the middle of the loop.
    struct Pair
    {
        public int A, B;
        public Pair(int a, int b) { A = a; B = b; }
        public int Sum => A + B;
    }

    class Cell { public int Value; }

    static class Program
    {
        static int Twice(int n) => 2 * n;

        static int Main()
        {
            int total = 0;
            for (int i = 0; i < 3000; i++) total += new Cell { Value = Twice(new Pair(i, 1).Sum) }.Value;
            return total == 9003000 ? 0 : 1;
        }
    }
}
