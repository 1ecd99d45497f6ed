// A method that takes the address of a local still makes its tail calls.
.assembly extern mscorlib {}
.assembly 'tail-call-beside-an-address' {}

.method static void Store(int32& place, int32 number) noinlining { ldarg.0 ldarg.1 stind.i4 ret }

.class Walker extends [mscorlib]System.Object {
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public virtual instance int32 Walk(int32 left, int32 sum) {
    .locals init (int32 step)
    ldarg.1 brtrue more
    ldarg.2 ret
  more:
    ldloca step ldc.i4.3 call void Store(int32&, int32)
    ldarg.0 ldarg.1 ldc.i4.1 sub ldarg.2 ldloc step add
    tail. callvirt instance int32 Walker::Walk(int32, int32)
    ret
  }
}

.method static void Count(int32& total, int32 left) {
  .locals init (int32 step)
  ldarg.1 brtrue more
  ret
more:
  ldloca step ldc.i4.2 call void Store(int32&, int32)
  ldarg.0 ldarg.0 ldind.i4 ldloc step add stind.i4
  ldarg.0 ldarg.1 ldc.i4.1 sub
  tail. call void Count(int32&, int32)
  ret
}

.method static void Main() {
  .entrypoint
  .locals init (int32 total)
  newobj instance void Walker::.ctor() ldc.i4 1000000 ldc.i4.0 callvirt instance int32 Walker::Walk(int32, int32)
  call void [mscorlib]System.Console::WriteLine(int32)
  ldloca total ldc.i4 1000000 call void Count(int32&, int32)
  ldloc total call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
