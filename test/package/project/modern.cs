using Newtonsoft.Json;

Console.WriteLine(JsonConvert.SerializeObject(new { Squares = Enumerable.Range(1, 3).Select(Square) }));
Console.WriteLine(typeof(object).Assembly.Location);

partial class Program
{
    static int Square(int n) => n * n;
}
