using System;
using System.Collections.Generic;
using System.Linq;

namespace Own
{
    static class Program
    {
        static bool IsOdd(int n) => n % 2 == 1;

        static int Main() => new Numbers().Where(IsOdd).Take(2).Sum() == 4 ? 0 : 1;
    }

    class Numbers : IEnumerable<int>, IEnumerator<int>
    {
        public int Current { get; private set; }
        object System.Collections.IEnumerator.Current => Current;
        public bool MoveNext() => ++Current < 10;
        public void Reset() { }
        public void Dispose() { }
        public IEnumerator<int> GetEnumerator() => new Numbers();
        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
