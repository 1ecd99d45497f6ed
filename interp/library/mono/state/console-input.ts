// What Mono's terminfo driver adds to standard input.
import { Termination } from "../../../errors.ts";
import { call, type Steps } from "../../../execute/steps.ts";
import { ConsoleInput, interruptStatus } from "../../common/system/console-input.ts";

const lineFeed = 10;

export class MonoConsoleInput extends ConsoleInput {
  protected readonly enterKey = lineFeed;
  /** Where the class library reads the terminal's size. */
  private sizeAddress = 0;

  protected override enterRawMode(): void {
    super.enterRawMode();
    this.publishSize();
  }

  protected *interrupt(): Steps {
    const { types, statics, memory } = this.rt;
    const console = types.core("System.Console");
    if (memory.word(statics.addressOf(console.field("cancel_event"))) === 0) throw new Termination(interruptStatus);
    yield* call(console.method("DoConsoleCancelEvent"));
  }

  /** Returns the address of a word that holds the columns above the rows. */
  publishSize(): number {
    const { host, raw, memory } = this.rt;
    const size = host.console.terminal?.size();
    memory.setWord((this.sizeAddress ||= raw.permanent(4)), size?.columns ? (size.columns << 16) | size.rows : -1);
    return this.sizeAddress;
  }
}
