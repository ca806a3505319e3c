/** Reads the study's JSON Schema, from which every form is made. */

import { wasm } from "../engine";

export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  default?: unknown;
  const?: string;
  enum?: string[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  minimum?: number;
  maximum?: number;
  minItems?: number;
  maxItems?: number;
  maxLength?: number;
}

/** A schema with its references followed. */
export interface Shape extends Omit<Schema, "type"> {
  type: string;
  /** The name of the type that it refers to. */
  typeName?: string | undefined;
  mayBeAbsent: boolean;
}

export type Fields = Record<string, unknown>;

let root: (Schema & { $defs: Record<string, Schema> }) | undefined;

function studySchema(): NonNullable<typeof root> {
  root ??= JSON.parse(wasm.studySchema()) as NonNullable<typeof root>;
  return root;
}

export function shapeOf({ anyOf, $ref, ...own }: Schema): Shape {
  if (anyOf?.[0]) return { ...shapeOf({ ...anyOf[0], ...own }), mayBeAbsent: true };
  const typeName = $ref?.split("/").at(-1);
  const referred = typeName ? studySchema().$defs[typeName] : undefined;
  const whole = { ...referred, ...own };
  if (referred?.properties) whole.properties = { ...referred.properties, ...own.properties };
  if (referred?.required) whole.required = [...referred.required, ...(own.required ?? [])];
  const types = [whole.type ?? []].flat();
  const isTagged = whole.oneOf?.[0]?.properties?.kind !== undefined;
  const type = isTagged ? "tagged" : (whole.oneOf ?? whole.enum) ? "names" : (types[0] ?? "");
  return { ...whole, type, typeName, mayBeAbsent: types.includes("null") };
}

export function namedShape(typeName: string): Shape {
  return shapeOf(typeName === "Study" ? studySchema() : { $ref: typeName });
}

/** A tagged type's variants, by kind. */
export function variantsOf({ oneOf = [] }: Shape): Map<string, Shape> {
  return new Map(oneOf.map((variant) => [variant.properties?.kind?.const ?? "", shapeOf(variant)]));
}

/** The names that a choice may take, each with its description if it has one. */
export function namesOf(shape: Shape): [name: string, description: string | undefined][] {
  return (shape.oneOf ?? [shape]).flatMap(
    (choice): ReturnType<typeof namesOf> =>
      choice.const ? [[choice.const, choice.description]] : (choice.enum ?? []).map((name) => [name, undefined]),
  );
}

export function fieldsOf({ properties = {} }: Shape): Map<string, Shape> {
  const entries = Object.entries(properties).filter(([name]) => name !== "kind");
  return new Map(entries.map(([name, schema]) => [name, shapeOf(schema)]));
}

export function analysisShape(kind: string): Shape {
  return variantsOf(namedShape("Analysis")).get(kind) ?? shapeOf({ type: "object" });
}
