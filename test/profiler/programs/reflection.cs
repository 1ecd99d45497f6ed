using System;
using System.Reflection;

namespace Own
{
    class Program
    {
        public int Size { get; set; }
        public static void Fail() { throw new InvalidOperationException(); }

        static void Main()
        {
            var program = typeof(Program).GetConstructor(Type.EmptyTypes).Invoke(null);
            typeof(Program).GetMethod("set_Size").Invoke(program, new object[] { 3 });
            try { typeof(Program).GetMethod("Fail").Invoke(null, null); }
            catch (TargetInvocationException) { }
        }
    }
}
