// Properties and events.
import { MethodAttributes } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import { constantOf } from "../../../types/annotations.ts";
import type { MethodDefinition } from "../../../types/definitions.ts";
import { fromHandle } from "../mirrors.ts";
import { internalCalls } from "../native-tables.ts";
import { boxConstant, modifierTypes } from "./constants.ts";
import { ancestorLike } from "./methods.ts";
import { fillStruct } from "./values/structs.ts";

export const properties = internalCalls("System.Reflection.RuntimePropertyInfo", (rt) => {
  const { objects, types } = rt;
  const { mirrors } = rt.library;
  const everythingCached = -1;
  return {
    get_property_info(self: number, result: number) {
      const { owner, def } = mirrors.propertyFrom(self);
      const reflected = types.typeWithId(objects.get(self, "klass"));
      const accessor = (method: MethodDefinition | undefined): number => {
        if (!method) return 0;
        const isPrivate = (method.flags & MethodAttributes.MemberAccessMask) === MethodAttributes.Private;
        return isPrivate && reflected !== owner ? 0 : mirrors.method(owner.methodFor(method), reflected);
      };
      fillStruct(rt, result, "System.Reflection.MonoPropertyInfo", {
        parent: mirrors.type(reflected),
        declaring_type: mirrors.type(owner),
        name: def.name,
        get_method: accessor(def.getter),
        set_method: accessor(def.setter),
        attrs: def.flags,
      });
      objects.set(self, "cached", everythingCached);
    },
    GetTypeModifiers(self: number, optional: boolean) {
      const { owner, def } = mirrors.propertyFrom(self);
      const accessor = def.getter ?? def.setter;
      if (!accessor) return 0;
      const method = owner.methodFor(accessor);
      return modifierTypes(rt, method.modifiersAt(def.getter ? 0 : method.signature.params.length), optional);
    },
    get_default_value(self: number) {
      const { owner, def } = mirrors.propertyFrom(self);
      const constant = constantOf(owner.module, def);
      if (!constant) throw new ManagedError("System.InvalidOperationException");
      return boxConstant(rt, constant);
    },
    get_metadata_token: (self: number) => mirrors.propertyFrom(self).def.token,
    internal_from_handle_type(handle: number, typeHandle: number) {
      const property = fromHandle(mirrors.properties, handle);
      const type = typeHandle ? fromHandle(types.types, typeHandle) : property.owner;
      return ancestorLike(type, property.owner) ? mirrors.property(property, type) : 0;
    },
  };
});

export const events = [
  internalCalls("System.Reflection.RuntimeEventInfo", (rt) => {
    const { objects, types } = rt;
    const { mirrors } = rt.library;
    return {
      get_event_info(self: number, result: number) {
        const { owner, def } = mirrors.eventFrom(self);
        const reflected = types.typeWithId(objects.get(self, "klass"));
        const accessor = (method: MethodDefinition | undefined): number =>
          method ? mirrors.method(owner.methodFor(method), reflected) : 0;
        fillStruct(rt, result, "System.Reflection.MonoEventInfo", {
          declaring_type: mirrors.type(owner),
          reflected_type: mirrors.type(reflected),
          name: def.name,
          add_method: accessor(def.add),
          remove_method: accessor(def.remove),
          raise_method: accessor(def.raise),
          attrs: def.flags,
          other_methods: objects.vectorFrom("System.Reflection.MethodInfo", def.others.map(accessor)),
        });
      },
      get_metadata_token: (self: number) => mirrors.eventFrom(self).def.token,
    };
  }),
  internalCalls(["System.Reflection.EventInfo", "System.Reflection.RuntimeEventInfo"], (rt) => ({
    internal_from_handle_type(handle: number, typeHandle: number) {
      const { mirrors } = rt.library;
      const event = fromHandle(mirrors.events, handle);
      const type = typeHandle ? fromHandle(rt.types.types, typeHandle) : event.owner;
      return ancestorLike(type, event.owner) ? mirrors.event(event, type) : 0;
    },
  })),
];
