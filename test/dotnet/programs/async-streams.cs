using System.Runtime.CompilerServices;

await using (var resource = new Resource())
{
    using var source = new CancellationTokenSource();
    await foreach (int n in Count().WithCancellation(source.Token).ConfigureAwait(false))
    {
        Console.WriteLine(n);
        if (n == 2) source.Cancel();
    }
}

static async IAsyncEnumerable<int> Count([EnumeratorCancellation] CancellationToken token = default)
{
    try
    {
        for (int i = 0; !token.IsCancellationRequested; i++)
        {
            await Task.Delay(1);
            yield return i;
        }
    }
    finally { Console.WriteLine("finished"); }
}

class Resource : IAsyncDisposable
{
    public ValueTask DisposeAsync()
    {
        Console.WriteLine("disposed");
        return ValueTask.CompletedTask;
    }
}
