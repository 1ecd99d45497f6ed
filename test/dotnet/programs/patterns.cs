object?[] values = [null, 5, -1, 2.5, "text", new[] { 1, 2, 3, 4 }, new List<string> { "a" }, (1, "x"), new Range(1, 2)];
foreach (var value in values) Console.WriteLine(Describe(value));
try { Console.WriteLine(args.Length switch { > 0 => "some" }); }
catch (InvalidOperationException error) { Console.WriteLine(error.GetType().Name); }

static string Describe(object? value) => value switch
{
    null => "null",
    int and (> 0 and < 10) => "digit",
    int or double => "number",
    string { Length: > 3 } and [var first, .., 't'] => $"from {first}",
    int[] and [1, .. var middle, _] => $"middle {middle.Sum()}",
    List<string> and [var only] => only,
    (int n, string s) => s + n,
    Range { Start.Value: 1 } => "range",
    _ => "other",
};
