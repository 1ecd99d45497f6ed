Try(() => ArgumentNullException.ThrowIfNull(args.FirstOrDefault()));
Try(() => ArgumentException.ThrowIfNullOrEmpty(string.Empty));
Try(() => ArgumentException.ThrowIfNullOrWhiteSpace("x"));
foreach (int n in new[] { -1, 0, 1 })
{
    Try(() => ArgumentOutOfRangeException.ThrowIfNegative(n));
    Try(() => ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n * 0.5));
    Try(() => ArgumentOutOfRangeException.ThrowIfGreaterThan(n, 0));
    Try(() => ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(n, 0));
}
Try(() => ObjectDisposedException.ThrowIf(true, args));
Console.WriteLine($"{string.Join(",", Enum.GetValues<Access>())} {Enum.GetNames<Access>().Length} {Enum.IsDefined((Access)3)} {(Access)3}");
Console.WriteLine($"{Random.Shared.Next(5, 6)} {Random.Shared.NextDouble() < 1} {char.IsAsciiDigit('7')} {char.IsAsciiLetter('é')}");

static void Try(Action action)
{
    try
    {
        action();
        Console.WriteLine("fine");
    }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name} {(error as ArgumentException)?.ParamName}"); }
}
[Flags] enum Access { Read = 1, Write = 2 }
