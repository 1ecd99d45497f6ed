Try(() => Console.WriteLine(new DateOnly(2020, 1, 1)));
Try(() => Console.WriteLine("a".ReplaceLineEndings()));
Try(() => Console.WriteLine(System.Text.Json.JsonSerializer.Serialize(1)));
Try(() => Console.WriteLine(args.CountBy(text => text.Length)));

static void Try(Action action)
{
    try { action(); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
