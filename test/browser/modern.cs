await Task.Delay(10);
Console.WriteLine(string.Join(" ", Enumerable.Range(1, 3).Select(n => new DateOnly(2024, 2, 27).AddDays(n).Day)));
