// framework only: .NET has no Thread.Abort
using System;
using System.Threading;
using static System.Console;

static class Program
{
    static volatile bool isReady, isAborted;

    static void Disturb(Action<Thread> disturb, ThreadStart body)
    {
        isReady = isAborted = false;
        var thread = new Thread(body);
        thread.Start();
        while (!isReady) Thread.Sleep(1);
        disturb(thread);
        isAborted = true;
        thread.Join();
    }

    static void CatchAnother()
    {
        try { throw new FormatException(); } catch (FormatException) { }
        WriteLine("the handler goes on");
    }

    static void Main()
    {
        var gate = new object();
        Disturb(thread => thread.Interrupt(), () => {
            try { isReady = true; Thread.Sleep(Timeout.Infinite); } catch (ThreadInterruptedException) { WriteLine("sleep"); }
            Thread.Sleep(1);
        });
        Disturb(thread => thread.Interrupt(), () => {
            lock (gate)
                try { isReady = true; Monitor.Wait(gate); }
                catch (ThreadInterruptedException) { WriteLine("wait " + Monitor.IsEntered(gate)); }
        });
        Disturb(thread => thread.Abort("why"), () => {
            try
            {
                try { isReady = true; for (;;) { } }
                catch (ThreadAbortException e) { WriteLine($"{e.Message} {e.ExceptionState}"); CatchAnother(); }
                WriteLine("not reached");
            }
            finally { CatchAnother(); }
        });
        Disturb(thread => thread.Abort(), () => {
            try { isReady = true; new ManualResetEvent(false).WaitOne(); } catch (ThreadAbortException) { Thread.ResetAbort(); }
            WriteLine("reset " + Thread.CurrentThread.ThreadState);
        });
        Disturb(thread => thread.Abort(), () => {
            try { } finally { isReady = true; while (!isAborted) Thread.Sleep(1); WriteLine("a finally block ends first"); }
            Thread.Sleep(Timeout.Infinite);
        });
        try { Thread.CurrentThread.Abort(); } catch (ThreadAbortException) { Thread.ResetAbort(); WriteLine("itself"); }
        try { Thread.ResetAbort(); } catch (ThreadStateException) { WriteLine("nothing to reset"); }
    }
}
