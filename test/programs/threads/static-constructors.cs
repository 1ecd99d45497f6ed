using System;
using System.Linq;
using System.Threading;
using static System.Console;

static class Slow
{
    public static int Value;
    static Slow() { WriteLine("once"); Thread.Sleep(20); Value = 42; }
}

static class Failing
{
    public static int Value = 1;
    static Failing() { Thread.Sleep(20); throw new FormatException(); }
}

// Each needs the other while its own constructor runs. One thread must go on without waiting.
static class Left
{
    public static int Value;
    static Left() { Program.Meeting.SignalAndWait(); Value = Right.Value + 1; }
}

static class Right
{
    public static int Value;
    static Right() { Program.Meeting.SignalAndWait(); Value = Left.Value + 1; }
}

static class Program
{
    public static Barrier Meeting;

    static void Together(params ThreadStart[] actions)
    {
        var threads = actions.Select(action => new Thread(action)).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
    }

    static void Main()
    {
        ThreadStart slow = () => WriteLine(Slow.Value);
        Together(slow, slow, slow);
        ThreadStart failing = () => {
            try { WriteLine(Failing.Value); } catch (TypeInitializationException e) { WriteLine(e.TypeName); }
        };
        Together(failing, failing);
        Meeting = new Barrier(2);
        int left = 0, right = 0;
        Together(() => left = Left.Value, () => right = Right.Value);
        WriteLine(left + right);
    }
}
