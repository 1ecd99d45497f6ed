(string Name, int Age)[] people = [("Ann", 31), ("Bob", 25), ("Cid", 31), ("Di", 40)];
var groups = from person in people group person.Name by person.Age into same orderby same.Key select new { same.Key, Count = same.Count() };
Console.WriteLine(string.Join(" ", groups));
Console.WriteLine($"{people.MaxBy(p => p.Age)} {people.MinBy(p => p.Name.Length)} {people.DistinctBy(p => p.Age).Count()}");
Console.WriteLine(string.Join(" ", people.Select(p => p.Age).OrderDescending().Chunk(3).Select(chunk => chunk.Sum())));
foreach (var (index, (name, age)) in people.Select(p => p.Name).Order().Zip([1, 2]).Index()) Console.WriteLine($"{index} {name} {age}");
foreach (var (name, age) in people.ToDictionary(p => p.Name, p => p.Age).Where(p => p.Value > 35).ToDictionary()) Console.WriteLine(name + age);
Console.WriteLine(Array.Empty<int>().FirstOrDefault(-1));
