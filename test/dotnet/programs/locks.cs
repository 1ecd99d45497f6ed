Lock gate = new();
int total = 0;
void Work()
{
    for (int i = 0; i < 1000; i++)
        lock (gate) total++;
}
Task.WaitAll(Task.Run(Work), Task.Run(Work), Task.Run(Work));
try
{
    lock (gate) throw new InvalidOperationException($"{gate.IsHeldByCurrentThread}");
}
catch (InvalidOperationException error) { Console.WriteLine($"{total} {error.Message} {gate.IsHeldByCurrentThread}"); }

(uint narrow, ulong wide, int bits, short small, bool flag, DayOfWeek day, string text) = (uint.MaxValue, 0, 6, -1, false, DayOfWeek.Monday, "a");
Console.WriteLine($"{Interlocked.Increment(ref narrow)} {Interlocked.Decrement(ref wide)} {Interlocked.Add(ref narrow, 7)} {Interlocked.Read(in wide)}");
Console.WriteLine($"{Interlocked.And(ref bits, 3)} {Interlocked.Or(ref bits, 8)} {Interlocked.Exchange(ref narrow, 1)} {bits} {narrow}");
Console.WriteLine($"{Interlocked.CompareExchange(ref wide, 1, uint.MaxValue)} {Interlocked.CompareExchange(ref wide, 2, ulong.MaxValue)} {wide}");
Console.WriteLine($"{Interlocked.CompareExchange(ref small, 1, 255)} {Interlocked.CompareExchange(ref small, 2, -1)} {small}");
Console.WriteLine($"{Interlocked.Exchange(ref flag, true)} {Interlocked.CompareExchange(ref flag, false, false)} {flag}");
Console.WriteLine($"{Interlocked.CompareExchange(ref day, DayOfWeek.Friday, DayOfWeek.Monday)} {day}");
Console.WriteLine($"{Interlocked.CompareExchange(ref text, "b", new string('a', 1))} {Interlocked.CompareExchange(ref text, "c", "a")} {text}");
uint count = 0;
Parallel.For(0, 4, _ =>
{
    for (int i = 0; i < 20_000; i++)
        for (uint seen = count; Interlocked.CompareExchange(ref count, seen + 1, seen) != seen;) seen = count;
});
Console.WriteLine(count);
