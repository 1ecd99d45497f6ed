// What profilers watch: spans, references that lead to no value, tasks, locks, exceptions and emitted code.
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Own;

record Node(int Value, Node? Next);

[InlineArray(3)]
struct Three { string first; }

ref struct Cursor(ref int at, string name)
{
    public ref int At = ref at;
    public string Name = name;
}

static unsafe class Program
{
    static Node? kept;

    static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);
    static int Unused(int n) => n + 1;
    static int Count(ReadOnlySpan<char> text, Cursor cursor, Three three, delegate*<int, int> next) => next(text.Length);
    static ref T Pass<T>(ref T value) => ref value;
    static void Fail() => throw new InvalidOperationException("expected");

    static void Values()
    {
        int at = 7;
        var three = new Three();
        three[0] = "first";
        Count("four", new Cursor(ref at, "name"), three, &Fib);
        string[] none = new string[at - 7], one = ["only"];
        Pass(ref MemoryMarshal.GetArrayDataReference(none));
        Pass(ref Unsafe.NullRef<string>());
        Pass(ref Unsafe.As<int, string>(ref at));
        Pass(ref Unsafe.As<int, KeyValuePair<string, string>>(ref at));
        Pass(ref one[0]);
    }

    static void Contend()
    {
        var gate = new Lock();
        var waiter = new Thread(() => { gate.TryEnter(1); lock (gate) { } });
        lock (gate)
        {
            lock (gate) waiter.Start();
            Thread.Sleep(1000);
        }
        waiter.Join();
    }

    static void Main(string[] args)
    {
        Values();
        for (int i = 0; i < 100; i++) kept = new Node(i, kept);
        try { Fail(); } catch (InvalidOperationException) { }
        GC.Collect();
        if (args is ["all"]) Library.Use().Wait();
        if (args is ["lock"]) Contend();
        Console.WriteLine(Fib(10));
    }
}

static class Library
{
    public static async Task Use()
    {
        await Task.Delay(1);
        Expression<Func<int, int>> twice = n => 2 * n;
        var lengths = new[] { "b", "a" }.Order().ToDictionary(word => word, word => twice.Compile()(word.Length));
        Console.WriteLine($"{lengths["a"]:D2} {1.5m}");
    }
}
