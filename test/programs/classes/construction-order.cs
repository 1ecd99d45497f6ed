using System;
using static System.Console;

class Base
{
    protected int first = Program.Say("base field");
    public Base() { Program.Say("base constructor"); Describe(); }
    protected virtual void Describe() { }
}
class Derived : Base
{
    int second = Program.Say("derived field"), late;
    public Derived() : this(5) { Describe(); }
    Derived(int value) { late = value; }
    protected override void Describe() => WriteLine($"{first} {second} {late}");
}

static class Program
{
    public static int Say(string text) { WriteLine(text); return text.Length; }

    static void Main()
    {
        new Derived();
    }
}
