import type { ConnectionOptions, ContainerOptions, Emulator } from "@ursid/cosmos-emulator";
import { type OptionValue, SparkSession } from "../index.js";

/** An empty container in the emulator, which no other test sees. */
export interface TestContainer {
  readonly database: string;
  readonly name: string;
  /** For `.options(...)` of a read or a write. */
  readonly options: ConnectionOptions;
  /** Stores documents for the pipeline to find. */
  seed(documents: Iterable<object>): Promise<void>;
  /** The stored documents, without system properties, in order of `id`. */
  documents(): Promise<Record<string, unknown>[]>;
}

/** What a test can ask for. Each is made when a test names it, and goes when that test ends. */
export interface UrsidFixtures {
  spark: SparkSession;
  emulator: Emulator;
  container: TestContainer;
}

/** The container's definition, whose key is `/pk` by default, and the session's settings. */
export interface FixtureOptions extends Partial<Omit<ContainerOptions, "database" | "container">> {
  readonly config?: Readonly<Record<string, OptionValue>>;
}

type Fixture<Value, Needs = object> = (needs: Needs, use: (value: Value) => Promise<void>) => Promise<void>;

/** Fixtures for vitest: `const test = base.extend<UrsidFixtures>(ursidFixtures())`. */
export function ursidFixtures({ config = {}, ...definition }: FixtureOptions = {}): {
  spark: Fixture<SparkSession>;
  emulator: Fixture<Emulator>;
  container: Fixture<TestContainer, { emulator: Emulator }>;
} {
  return {
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads what a fixture needs from this pattern
    spark: async ({}, use) => {
      const spark = SparkSession.builder().master("local[2]").config(config).create();
      await use(spark);
      await spark.stop();
    },
    // biome-ignore lint/correctness/noEmptyPattern: as above
    emulator: async ({}, use) => {
      const emulator = await (await import("@ursid/cosmos-emulator")).startEmulator();
      await use(emulator);
      await emulator.close();
    },
    container: async ({ emulator }, use) => {
      const [database, name] = ["test", "items"];
      await emulator.createContainer({ partitionKey: "/pk", ...definition, database, container: name });
      await use({
        database,
        name,
        options: emulator.options(database, name),
        seed: (documents) => emulator.writeDocuments(database, name, documents),
        documents: async () => (await emulator.documents(database, name)).sort(byId),
      });
    },
  };
}

const byId = (a: Record<string, unknown>, b: Record<string, unknown>) =>
  Number(String(a.id) > String(b.id)) - Number(String(a.id) < String(b.id));
