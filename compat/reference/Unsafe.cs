// mscorlib has this class, but keeps it internal. The compatibility assembly is compiled against these declarations,
// which are not shipped, and the runtime leads each call to mscorlib as it does for any program.
namespace System.Runtime.CompilerServices
{
    public static unsafe class Unsafe
    {
        public static T As<T>(object value) where T : class => throw null;
        public static ref TTo As<TFrom, TTo>(ref TFrom source) => throw null;
        public static ref T AsRef<T>(void* source) => throw null;
        public static void* AsPointer<T>(ref T value) => throw null;
        public static ref T Add<T>(ref T source, int elementOffset) => throw null;
        public static int SizeOf<T>() => throw null;
    }
}
