/**
 * A controller that also aborts when one of the signals does, until `unlink`. On Node 20, `AbortSignal.any` leaks
 * for as long as its sources live.
 */
export class LinkedAbort extends AbortController {
  readonly #sources: readonly AbortSignal[];
  readonly #follow = () => this.abort(this.#sources.find(({ aborted }) => aborted)!.reason);

  constructor(...sources: AbortSignal[]) {
    super();
    this.#sources = sources;
    if (sources.some(({ aborted }) => aborted)) this.#follow();
    for (const source of sources) source.addEventListener("abort", this.#follow);
  }

  unlink(): void {
    for (const source of this.#sources) source.removeEventListener("abort", this.#follow);
  }
}
