/** Writes the page's types and the study reference from the crate's schemas, or checks that they are current. */

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";
import { studyReference } from "./study-reference";

function schemaText(name: string): string {
  return execFileSync("target/debug/woodshake", ["schema", name], { encoding: "utf8", maxBuffer: 1 << 26 });
}

/** The generator reads an older draft, which has no `prefixItems` and ignores whatever stands beside a `$ref`. */
function inOlderDraft(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const { $ref, prefixItems, ...rest } = value as Record<string, unknown>;
  if (prefixItems) return { ...rest, items: prefixItems };
  if ($ref) return rest.properties ? { allOf: [{ $ref }, rest] } : { $ref };
  const { minItems, maxItems, ...unsized } = rest;
  const isTuple = typeof minItems === "number" && minItems === maxItems;
  return rest.type === "array" || Array.isArray(rest.type) ? (isTuple ? rest : unsized) : rest;
}

const study = JSON.parse(schemaText("study"));
const files = new Map([
  ["docs/study-format.md", studyReference(study)],
  ["data/study.schema.json", `${JSON.stringify(study)}\n`],
]);
for (const name of ["study", "report", "presentation", "import"]) {
  const bannerComment = "// Made from the Rust types by `npm run generate`. Do not edit.";
  const options = { bannerComment, additionalProperties: false, style: { printWidth: 120 } };
  files.set(`www/generated/${name}.ts`, await compile(JSON.parse(schemaText(name), inOlderDraft), name, options));
}
for (const [path, text] of files) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`${path} is out of date. Run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
