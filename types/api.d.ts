// The API's types for the page's JSDoc, as `Api.Order`. `make lint` generates openapi.ts.
import type * as Made from "./openapi.ts";

export * from "./openapi.ts";
export as namespace Api;

/** The document calls a field with a default optional, but a reply has it. */
type Whole<T> = T extends object ? { [K in keyof T]-?: Whole<T[K]> } : T;
export type Material = Whole<Made.Material>;
export type Problem = Whole<Made.Problem_Output>;
export type Worksheet = Whole<Made.Worksheet>;
export type Layout = Made.Match["layout"];
export type Banding = Made.Banding_Output;
export type Unit = Material["unit"];
/** Of any kind of list. It lacks the fields that only the other kinds have. */
export type Preview = OneOf<Made.PartList | Made.PlateSheet | Made.LeftoverSheet>;
export type OneOf<T, K extends PropertyKey = T extends T ? keyof T : never> = T extends T
  ? T & { [Other in Exclude<K, keyof T>]?: undefined }
  : never;

type Example = Pick<Problem, "unit" | "parts"> & {
  stock: { material: string; length: number; width: number; cost: number }[];
  saw: Record<string, number>;
};
type Operations = typeof Made.OPERATIONS;
/** By method and route, such as "GET /v1/orders/{order_id}". */
type Calls = {
  [Id in keyof Operations as `${Operations[Id]["method"]} ${Operations[Id]["path"]}`]: Made.Ops[Id];
} & { "GET /web/example.json": { args: {}; result: Example } };
type Call<M extends string, R extends string> =
  Calls extends Record<`${M} /${R}`, infer C extends { args: unknown; result: unknown }>
    ? C
    : never;

export type Route<M extends string = string> = RouteOf<keyof Calls, M>;
type RouteOf<K, M extends string> = K extends `${M} /${infer R}` ? R : never;
/** A route without parameters, or what `at` made of one. */
export type Path<R> = (R extends `${string}{${string}` ? never : R) | { route: R };
export type Reply<M extends string, R extends string> = Whole<Call<M, R>["result"]>;
export type Item<R extends string> = Reply<"GET", R> extends { items: (infer T)[] } ? T : never;
export type Filters<R extends string> = Call<"GET", R>["args"] extends { query?: infer Q }
  ? { [K in keyof Q]?: unknown }
  : never;
type Body<M extends string, R extends string> = Call<M, R>["args"] extends { body?: infer B }
  ? B extends { file: Blob }
    ? Blob
    : B
  : undefined;
export type Change<M extends string> = <R extends Route<M>>(
  path: Path<R>,
  body?: Body<M, R>,
  tag?: string | null,
) => Promise<Reply<M, R>>;

/** What a view is given of its address. */
export type Visit = { id: string; signal: AbortSignal; query: URLSearchParams };
/** A map that has every key that the records beside it name. */
export type Lookup<T, K = string> = { get(key: K): T } & Map<K, T>;
export type Frozen<T> = T extends object ? { readonly [K in keyof T]: Frozen<T[K]> } : T;
