// A class that cannot be laid out, and a method that cannot be translated.
.assembly extern mscorlib {}
.assembly broken {}

.class sealed Own.Endless extends [mscorlib]System.ValueType
{
  .field public valuetype Own.Endless self
}

.class Own.Program extends [mscorlib]System.Object
{
  .method static void Invalid() { .locals init (valuetype Own.Endless v) ret }
  .method static void Allocate() { ldc.i4.1 newarr Own.Endless pop ret }

  .method static int32 Main()
  {
    .entrypoint
    .try { call void Own.Program::Invalid() leave next } catch [mscorlib]System.Exception { pop leave next }
    next: nop
    .try { call void Own.Program::Allocate() leave done } catch [mscorlib]System.Exception { pop leave done }
    done: ldc.i4.0 ret
  }
}
