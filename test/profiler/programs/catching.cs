using System;

namespace Own
{
    class Fault : Exception { }
    class Worse : Fault { }

    static class Program
    {
        static void Throw(int depth)
        {
            if (depth == 0) throw new Worse();
            Throw(depth - 1);
        }

        static void Rethrow()
        {
            try { Throw(2); }
            catch (ArgumentException) { }
            catch (Fault) { throw; }
        }

        static void Replace()
        {
            try { Rethrow(); }
            catch (Worse) { throw new Fault(); }
        }

        static int Divide(int n) => 1 / n;

        static void Main()
        {
            try { Replace(); } catch (Fault) { }
            try { Divide(0); } catch (DivideByZeroException) { }
        }
    }
}
