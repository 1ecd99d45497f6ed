Console.WriteLine(string.Join(",", await Task.WhenAll(Square(2), Square(3), Square(4))));
await Task.WhenAll(Task.Delay(1), Task.Delay(TimeSpan.FromMilliseconds(2)));
var never = new TaskCompletionSource<int>();
Console.WriteLine(await await Task.WhenAny(never.Task, Square(5)));
Console.WriteLine(await Cached(true) + await Cached(false));
using var source = new CancellationTokenSource();
using var linked = CancellationTokenSource.CreateLinkedTokenSource(source.Token);
source.Cancel();
try { await Task.Delay(TimeSpan.FromSeconds(30), linked.Token); }
catch (OperationCanceledException) { Console.WriteLine("cancelled"); }
return 3;

static async Task<int> Square(int n)
{
    await Task.Yield();
    return n * n;
}
static async ValueTask<int> Cached(bool hit) => hit ? await ValueTask.FromResult(1) : await Square(6);
