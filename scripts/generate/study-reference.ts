/** The study's JSON Schema as a page of Markdown. */

import type { Schema } from "../../www/forms/schema";

const INTRODUCTION = `# Study format

A study is one JSON object. This page is made from its schema by \`npm run generate\`; \`woodshake schema study\` prints the
schema itself, and \`woodshake schema report\` that of the report. A field's name ends in its unit, and drifts are ratios.
Unknown fields and values outside the stated limits are refused. A field with no default that is not marked
*required* may be left out.
`;

function prose(schema: Schema): string {
  return (schema.description ?? "").replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|");
}

function figure(value = 0): string {
  const size = Math.abs(value);
  return size >= 1e9 || (size > 0 && size < 1e-5)
    ? value.toExponential()
    : value.toLocaleString("en-US", { maximumFractionDigits: 5 });
}

function values(schema: Schema): string {
  const name = schema.$ref?.split("/").pop();
  if (name) return `[${name}](#${name.toLowerCase()})`;
  if (schema.anyOf?.[0]) return values(schema.anyOf[0]);
  const range = `${figure(schema.minimum)} to ${figure(schema.maximum)}`;
  switch ([schema.type].flat()[0]) {
    case "number":
      return range;
    case "integer":
      return `whole, ${range}`;
    case "boolean":
      return "true or false";
    case "string":
      return `text, up to ${figure(schema.maxLength)} characters`;
    default: {
      const least = schema.minItems === schema.maxItems ? "" : `${figure(schema.minItems)} to `;
      return `list of ${least}${figure(schema.maxItems)}, each ${values(schema.items ?? {})}`;
    }
  }
}

function shownDefault(field: Schema): string {
  if (field.default === undefined || field.default === null) return "";
  const json = JSON.stringify(field.default, (_, value) => value ?? undefined);
  return json.length > 70 ? "built in" : `\`${json}\``;
}

function fields(schema: Schema): string {
  const rows = Object.entries(schema.properties ?? {})
    .filter(([name]) => name !== "kind")
    .map(([name, field]) => {
      const fallback = schema.required?.includes(name) ? "*required*" : shownDefault(field);
      return `| \`${name}\` | ${values(field)} | ${fallback} | ${prose(field)} |`;
    });
  const inherited = schema.$ref ? `With the fields of ${values(schema)}.` : "";
  return rows.length ? ["| field | values | default | meaning |", "|---|---|---|---|", ...rows].join("\n") : inherited;
}

function section(name: string, schema: Schema): string[] {
  const variants = schema.oneOf ?? (schema.enum ? [schema] : []);
  const body = variants.flatMap((variant) => {
    const kind = variant.properties?.kind;
    if (kind) return [`### ${name}: \`${kind.const}\``, prose(variant), fields(variant)];
    return [];
  });
  const names = variants.flatMap((variant) =>
    (variant.enum ?? (variant.const ? [variant.const] : [])).map((value) => {
      const meaning = variant === schema ? "" : prose(variant);
      return `- \`"${value}"\`${meaning && `: ${meaning}`}`;
    }),
  );
  return [`## ${name}`, prose(schema), fields(schema), names.join("\n"), ...body];
}

export function studyReference(schema: Schema & { $defs?: Record<string, Schema> }): string {
  const sections = [["Study", schema] as const, ...Object.entries(schema.$defs ?? {})];
  return `${[INTRODUCTION.trim(), ...sections.flatMap(([name, part]) => section(name, part))].filter(Boolean).join("\n\n")}\n`;
}
