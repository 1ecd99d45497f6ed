using System;
using static System.Console;

class NoteAttribute : Attribute
{
    public string Text; public Type Kind; public int[] Numbers;
    public DayOfWeek Day { get; set; }
    public NoteAttribute(string text, Type kind) { Text = text; Kind = kind; }
}
[Note("text", typeof(long), Day = DayOfWeek.Friday, Numbers = new[] { 1, 2 })] class Noted { }
class Heir : Noted { }

static class Program
{
    static void Main()
    {
        var note = (NoteAttribute)typeof(Heir).GetCustomAttributes(true)[0];
        WriteLine($"{note.Text} {note.Kind} {note.Day} {note.Numbers[1]} {typeof(Heir).IsDefined(typeof(NoteAttribute), false)}");
    }
}
