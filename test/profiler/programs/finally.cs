using System;

namespace Own
{
    class Fault : Exception { }
    class Resource : IDisposable { public void Dispose() { } }

    static class Program
    {
        static void Note() { }

        static int Nested(bool fails)
        {
            try
            {
                using (new Resource())
                {
                    if (fails) throw new Fault();
                    return 1;
                }
            }
            finally { Note(); }
        }

        static void Loop()
        {
            for (int i = 0; i < 3; i++)
            {
                try { if (i == 0) continue; if (i == 2) break; }
                finally { Note(); }
            }
        }

        static void Main()
        {
            Nested(false);
            try { Nested(true); } catch (Fault) { Note(); } finally { Note(); }
            Loop();
        }
    }
}
