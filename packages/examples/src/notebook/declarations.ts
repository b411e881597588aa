import { createRequire } from "node:module";
import { join } from "node:path";

interface Diagnostic {
  readonly file?: { readonly fileName: string };
  readonly messageText: unknown;
}

/** What tslab's own, older TypeScript finds wrong in the package's declaration files. */
export function declarationErrors(root: string): string[] {
  const ts = createRequire(import.meta.resolve("tslab"))("@tslab/typescript-for-tslab");
  const entries = ["index", "emulator", "testing"].map((name) => join(root, "dist/ursid", `${name}.d.ts`));
  const program = ts.createProgram(entries, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Node10,
    typeRoots: [join(root, "node_modules/@types")],
  });
  const files: { fileName: string }[] = program.getSourceFiles();
  const ours = files.filter(({ fileName }) => !fileName.includes("/node_modules/"));
  if (ours.length < entries.length) return ["The declaration files were not found."];
  return ours
    .flatMap((file): Diagnostic[] => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
}
