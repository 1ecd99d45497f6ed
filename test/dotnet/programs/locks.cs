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
