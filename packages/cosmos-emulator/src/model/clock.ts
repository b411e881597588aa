/** The time that documents are stamped with and expire by. Tests can move it on. */
export class Clock {
  #offsetMs = 0;

  get milliseconds(): number {
    return Date.now() + this.#offsetMs;
  }

  get seconds(): number {
    return Math.floor(this.milliseconds / 1000);
  }

  advance(seconds: number): void {
    this.#offsetMs += seconds * 1000;
  }
}
