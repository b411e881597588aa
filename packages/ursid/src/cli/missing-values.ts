import type { Command } from "commander";

const FLAG = /^--[a-z][\w-]*(?==|$)/i;

/** Commander takes the next argument as a flag's value, so `--dead-letter --dry-run` would name a file, and write. */
export function refuseMissingValues(command: Command): void {
  for (const option of command.options.filter(({ required }) => required)) {
    command.on(`option:${option.name()}`, (value: string) => {
      const [next] = FLAG.exec(value) ?? [];
      if (next) command.error(`error: option '${option.flags}' needs a value before ${next}`);
    });
  }
}
