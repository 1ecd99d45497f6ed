int[] numbers = [1, 2, 3];
Console.WriteLine($"{numbers.IsEmpty} {numbers.Second()} {string.Twice("ab")} {"xy" * 3}");
foreach (int i in 2..4) Console.WriteLine(i);
var total = new Total();
total += 5;
Console.WriteLine($"{total.Value} {nameof(List<>)}");

static class Extensions
{
    extension<T>(IEnumerable<T> items)
    {
        public bool IsEmpty => !items.Any();
        public T Second() => items.ElementAt(1);
    }
    extension(string)
    {
        public static string Twice(string text) => text + text;
        public static string operator *(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
    }
    public static IEnumerator<int> GetEnumerator(this Range range) =>
        Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value).GetEnumerator();
}
class Total
{
    public int Value;
    public void operator +=(int amount) => Value += amount;
}
