.assembly extern mscorlib {}
.assembly 'most-specific-default' {}

.class interface abstract IBase
{
  .method public newslot virtual instance string Name() { ldstr "base" ret }
}
.class interface abstract IDerived implements IBase
{
  .method private final virtual instance string Replacement() { .override IBase::Name ldstr "derived" ret }
}
.class Both extends [mscorlib]System.Object implements IBase, IDerived { .method public specialname rtspecialname instance void .ctor() { ret } }

.method static void Main()
{
  .entrypoint
  .maxstack 8
  newobj instance void Both::.ctor() callvirt instance string IBase::Name() call void [mscorlib]System.Console::WriteLine(string)
  ret
}
