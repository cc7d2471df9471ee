export type Request =
  { module: WebAssembly.Module } | { job: string; inputs: unknown[]; reports: boolean };

export type Reply =
  | { progress: unknown }
  | { result: unknown }
  /** After a `fatal` failure the worker's memory cannot be trusted. */
  | { failure: string; fatal: boolean };
