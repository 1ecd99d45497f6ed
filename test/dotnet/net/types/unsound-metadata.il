// Types that no C# compiler makes. .NET refuses all but `Apart` as soon as code mentions them.
.assembly extern mscorlib {}
.assembly 'unsound-metadata' {}

.class interface abstract IGives`1<+T> { .method public newslot abstract virtual instance void Take(!T item) {} }
.class interface abstract IMark`1<T> {}
.class Pair`2<T, U> extends [mscorlib]System.Object implements class IMark`1<!T>, class IMark`1<!U> {}
.class Base extends [mscorlib]System.Object
{
  .method public newslot virtual instance string Name() { ldnull ret }
  .method public newslot virtual instance void Use<T>() { ret }
}
.class TwoBodies extends Base
{
  .method public newslot virtual instance string One() { .override Base::Name ldnull ret }
  .method public newslot virtual instance string Two() { .override Base::Name ldnull ret }
}
.class Wider extends Base
{
  .method public newslot virtual instance object Name() { .override method instance string Base::Name() ldnull ret }
}
.class Stricter extends Base { .method public virtual instance void Use<(Base) T>() { ret } }
.class HoldsStackValue extends [mscorlib]System.Object { .field valuetype [mscorlib]System.RuntimeArgumentHandle handle }
.class sealed Incomplete extends [mscorlib]System.ValueType implements [mscorlib]System.IDisposable { .field int32 number }

.method static void WrongVariance() noinlining { ldtoken class IGives`1<int32> call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void Collapsed() noinlining { ldtoken class Pair`2<int32, int32> call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void Apart() noinlining { ldtoken class Pair`2<int32, string> call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void TwoBodies() noinlining { ldtoken TwoBodies call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void Wider() noinlining { ldtoken Wider call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void Stricter() noinlining { ldtoken Stricter call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void HoldsStackValue() noinlining { ldtoken HoldsStackValue call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void Incomplete() noinlining { ldtoken Incomplete call void Use(valuetype [mscorlib]System.RuntimeTypeHandle) ret }
.method static void Use(valuetype [mscorlib]System.RuntimeTypeHandle handle) noinlining { ret }

.method static void Try(native int mention)
{
  .try { ldarg.0 calli void() ldstr "loaded" call void [mscorlib]System.Console::WriteLine(string) leave done }
  catch [mscorlib]System.TypeLoadException { pop ldstr "refused" call void [mscorlib]System.Console::WriteLine(string) leave done }
done:
  ret
}

.method static void Main()
{
  .entrypoint
  ldftn void WrongVariance() call void Try(native int)
  ldftn void Collapsed() call void Try(native int)
  ldftn void Apart() call void Try(native int)
  ldftn void TwoBodies() call void Try(native int)
  ldftn void Wider() call void Try(native int)
  ldftn void Stricter() call void Try(native int)
  ldftn void HoldsStackValue() call void Try(native int)
  ldftn void Incomplete() call void Try(native int)
  ret
}
