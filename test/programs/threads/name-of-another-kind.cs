// framework only: .NET on Unix has no named semaphores
// .NET throws when a wait handle's name belongs to one of another kind. Mono gives a Mutex that crashes when it is used.
using System;
using System.Threading;

static class Program
{
    static void Main()
    {
        using (new Semaphore(1, 1, "taken"))
        {
            try { new Mutex(false, "taken"); }
            catch (WaitHandleCannotBeOpenedException) { Console.WriteLine("refused"); }
        }
        Console.WriteLine(new Mutex(false, "taken").WaitOne(0));
    }
}
