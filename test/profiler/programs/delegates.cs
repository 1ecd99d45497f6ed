using System;

namespace Own
{
    delegate int Step(int n);

    class Program
    {
        int offset = 3;
        int Add(int n) => n + offset;
        static int Negate(int n) => -n;

        static void Main()
        {
            Step add = new Program().Add;
            Step both = add + Negate;
            both(add(1));
            Array.ForEach(new[] { 1, 2 }, new Program().Show);
        }

        void Show(int n) => Negate(n);
    }
}
