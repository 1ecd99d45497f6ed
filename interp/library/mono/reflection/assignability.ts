import { internalCalls } from "../../common/native-tables.ts";
import { canAssign } from "../../common/reflection/type-handle.ts";
import { assignableMemos, memoOffset } from "../state/memos.ts";

/** Leaves each answer where optimised code finds it: see state/memos.ts. */
export const assignability = internalCalls("System.RuntimeTypeHandle", ({ objects, types, memory }) => {
  const [lastAssignable, lastUnassignable] = assignableMemos.map((memo) =>
    memoOffset(types.core("System.RuntimeType"), memo),
  );
  return {
    type_is_assignable_from(to: number, from: number) {
      const answer = canAssign(objects.typeFromObject(from), objects.typeFromObject(to));
      memory.setWord(to + (answer ? lastAssignable : lastUnassignable), from);
      return answer;
    },
  };
});
