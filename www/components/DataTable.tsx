import { useState } from "preact/hooks";
import { wasm } from "../engine";
import type { Cell, Table } from "../generated/presentation";
import { offerFile } from "../state/files";
import { Icon } from "./Icon";
import { formatNumber } from "./numbers";

const ROWS_AT_A_TIME = 100;

export function offerCsv(table: Table): void {
  offerFile(`${table.id}.csv`, wasm.tableCsv(JSON.stringify(table)));
}

/** Whole numbers are counts and years, which keep every digit. */
function cellText(cell: Cell): string {
  if (typeof cell === "string") return cell;
  return Number.isInteger(cell) && Math.abs(cell) < 10_000
    ? String(cell)
    : formatNumber(cell, Number.isInteger(cell) ? 12 : 4);
}

export function DataTable({ table, withCsv = true }: { table: Table; withCsv?: boolean }) {
  const [count, setCount] = useState(ROWS_AT_A_TIME);
  const rows = table.rows.slice(0, count);
  const classes = table.columns.map((_, column) =>
    rows.some((row) => typeof row[column] === "number") ? "number" : undefined,
  );
  return (
    <div class="data-table" data-table={table.id}>
      {/* biome-ignore lint/a11y: what scrolls must take the keyboard's focus */}
      <div class="table-scroll" role="group" tabIndex={0} aria-label={`${table.title}, as a table`}>
        <table>
          <caption class="visually-hidden">{table.title}</caption>
          <thead>
            <tr>
              {table.columns.map((name, column) => (
                <th key={column} scope="col" class={classes[column]}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                {row.map((cell, column) => (
                  <td key={column} class={classes[column]}>
                    {cellText(cell)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row no-print">
        {count < table.rows.length && (
          <button type="button" class="button small" onClick={() => setCount(count + 5 * ROWS_AT_A_TIME)}>
            Show more ({count} of {table.rows.length.toLocaleString("en-US")} rows)
          </button>
        )}
        {withCsv && (
          <button
            type="button"
            class="button small"
            aria-label={`CSV of ${table.title}`}
            onClick={() => offerCsv(table)}
          >
            <Icon name="download" /> CSV
          </button>
        )}
      </div>
    </div>
  );
}
