// Tests for nunit-console to run. Those whose names start with "Fails" are meant to fail.
using System;
using System.Collections.Generic;
using System.Threading;
using NUnit.Framework;

[TestFixture]
public class Stacks
{
    Stack<int> stack;

    [SetUp] public void Fill() { stack = new Stack<int>(new[] { 1, 2, 3 }); }
    [Test] public void PopsTheLast() { Assert.AreEqual(3, stack.Pop()); }
    [Test] public void HoldsAll() { Assert.That(stack, Is.EquivalentTo(new[] { 2, 1, 3 }).And.Ordered.Descending); }
    [Test] public void ThrowsWhenEmpty() { Assert.Throws<InvalidOperationException>(() => new Stack<int>().Pop()); }
    [Test, ExpectedException(typeof(DivideByZeroException))] public void Divides() { stack.Push(1 / (stack.Count - 3)); }
    [Test] public void FailsOnText() { Assert.AreEqual("3,2,0", string.Join(",", stack)); }
    [Test] public void FailsByThrowing() { throw new FormatException("on purpose"); }
    [Test, Ignore("not today")] public void IsIgnored() { }
    [Test, Timeout(100)] public void FailsByHanging() { Thread.Sleep(Timeout.Infinite); }
}

[TestFixture(typeof(int))]
[TestFixture(typeof(DateTime))]
public class Defaults<T> where T : new()
{
    [Test] public void IsNew() { Assert.AreEqual(default(T), new T()); }
}

public class Cases
{
    [TestCase(2, 3, Result = 8)]
    [TestCase(9, 0.5, Result = 3)]
    public double Raises(double number, double power) => Math.Pow(number, power);

    [Test] public void Combines([Values("a", "b")] string text, [Range(1, 2)] int width) { Assert.That(text.PadLeft(width), Has.Length.EqualTo(width)); }
}
