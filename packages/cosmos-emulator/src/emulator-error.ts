/** What went wrong, in a form that stays the same from version to version. */
export type EmulatorErrorCode =
  | "INVALID_ARGUMENT"
  | "DEFAULT_KEY_EXPOSED"
  | "PORT_IN_USE"
  | "LISTEN_FAILED"
  | "DATA_DIR_UNUSABLE"
  | "DATA_DIR_IN_USE"
  | "DATA_DIR_VERSION"
  | "DATABASE_EXISTS"
  | "CONTAINER_EXISTS"
  | "CONTAINER_NOT_FOUND"
  | "RANGE_NOT_FOUND"
  | "EMULATOR_CLOSED";

/** A failure of `startEmulator` or of an emulator's method. The message names the cause and the fix. */
export class EmulatorError extends Error {
  override readonly name = "EmulatorError";
  readonly code: EmulatorErrorCode;

  constructor(code: EmulatorErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
