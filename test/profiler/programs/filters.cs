using System;

namespace Own
{
    class Fault : Exception { }

    static class Program
    {
        static bool Answer(bool answer) => answer;

        static void Inner()
        {
            try { throw new Fault(); }
            catch (Fault) when (Answer(false)) { }
            finally { Answer(true); }
        }

        static void Main()
        {
            try { Inner(); }
            catch (Exception) when (Answer(false)) { }
            catch (Exception) when (Answer(true)) { Answer(false); }
        }
    }
}
