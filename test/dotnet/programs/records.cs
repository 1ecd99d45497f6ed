var ada = new Person("Ada", 36) { City = "London" };
var older = ada with { Age = 37 };
Console.WriteLine($"{ada} {older} {ada == older} {ada == older with { Age = 36 }}");
Person student = new Student("Bo", 20, "MIT");
Console.WriteLine(student with { Name = "Cy" });
var (name, age) = student;
Console.WriteLine($"{name} {age} {student.Equals(new Person("Bo", 20))}");
var point = new Point(1, 2);
Console.WriteLine($"{point with { Y = 5 }} {new HashSet<Point> { point, new(1, 2) }.Count} {new Box<int?>(null)}");

record Person(string Name, int Age) { public string? City { get; init; } }
sealed record Student(string Name, int Age, string School) : Person(Name, Age);
readonly record struct Point(int X, int Y);
record Box<T>(T Value);
