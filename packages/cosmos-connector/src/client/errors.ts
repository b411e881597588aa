import { messageOf, UrsidError } from "@ursid/engine/worker";
import type { Target } from "./target.js";

/** The fields of the SDK's errors that tell them apart. */
export interface ServiceError {
  readonly code?: number | string;
  readonly retryAfterInMs?: number;
  readonly body?: { readonly code?: string };
}

/** A metadata request got no answer. It has no `code`, so the SDK does not retry it for two minutes. */
export class NoAnswerError extends Error {}

export function containerReplaced(name: string): UrsidError {
  const message = `The container "${name}" was deleted and made again during the write, so written rows are gone. Run it again.`;
  return new UrsidError("CONTAINER_REPLACED", message);
}

export function containerNotFound({ account, database, container }: Target, hint = ""): UrsidError {
  return new UrsidError(
    "CONTAINER_NOT_FOUND",
    `There is no container "${container}" in the database "${database}" at ${account.endpoint}.${hint}`,
  );
}

/** A refusal that concerns the account rather than a row; undefined for any other status. */
export function accessError(status: unknown, detail: string, { account }: Target): UrsidError | undefined {
  if (status === 401) {
    return new UrsidError(
      "UNAUTHORIZED",
      `${account.endpoint} did not accept the account key (401). Check the key, and that it is not read-only.`,
    );
  }
  return status === 403
    ? new UrsidError("FORBIDDEN", `${account.endpoint} refused the request (403): ${firstLine(detail)}`)
    : undefined;
}

/** A failed metadata request, in terms of what the user can do about it. */
export function metadataError(error: unknown, target: Target): UrsidError {
  if (error instanceof UrsidError) return error;
  const { code, body } = error as ServiceError;
  const { endpoint } = target.account;
  if (error instanceof NoAnswerError || body?.code === "NotCosmos") {
    return new UrsidError(
      "ENDPOINT_UNREACHABLE",
      `Cannot reach Cosmos DB at ${endpoint}: ${messageOf(error)}. Check the endpoint and the network.`,
    );
  }
  return (
    accessError(code, messageOf(error), target) ??
    new UrsidError(
      "COSMOS_ERROR",
      `${endpoint} could not give or make the container "${target.container}" (${code ?? "no status"}): ${firstLine(messageOf(error))}`,
    )
  );
}

/** The service's messages go on for pages of diagnostics. */
export function firstLine(message: string): string {
  return message.split(/\r?\n/)[0]!.slice(0, 400);
}
