using System.Linq.Expressions;

var add = (int a, int b = 10) => a + b;
var count = (params int[] items) => items.Length;
var parse = object (string text) => int.TryParse(text, out var n) ? n : text;
var swap = static (ref int a, ref int b) => (a, b) = (b, a);
int x = 1, y = 2;
swap(ref x, ref y);
Console.WriteLine($"{add(1)} {count(1, 2, 3)} {parse("7").GetType().Name} {x}{y}");
Expression<Func<int, int>> tree = n => n * n + 1;
Console.WriteLine($"{tree} {tree.Compile()(6)}");
dynamic anything = new List<int> { 4, 5 };
Console.WriteLine(anything[1] + anything.Count);
