using System.Runtime.CompilerServices;

int local = 1;
var cursor = new Cursor<int>(ref local);
cursor.Value += 41;
var inHeap = new Cursor<string>(ref (new string[4])[2]);
inHeap.Value = new string('k', 3);
// Only the ref field keeps the array alive.
GC.Collect();
for (int i = 0; i < 20000; i++) _ = new string[4];
Console.WriteLine($"{local} {inHeap.Value} {Unsafe.IsNullRef(ref default(Cursor<int>).Value)}");
int[] numbers = [1, 2];
cursor.Value = ref numbers[1];
cursor.Value++;
new Span<int>(ref local)[0]++;
Console.WriteLine($"{numbers[1]} {Read(in local)} {Measure(cursor)}");

static int Read(ref readonly int value) => value;
static int Measure<T>(scoped T item) where T : ISized, allows ref struct => item.Size;

interface ISized { int Size { get; } }
ref struct Cursor<T>(ref T target) : ISized
{
    public ref T Value = ref target;
    public int Size => 1;
}
