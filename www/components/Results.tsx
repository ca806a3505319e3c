import type { Result } from "../engine";
import type { Table } from "../generated/presentation";
import { ChartView } from "./chart/ChartView";
import { DataTable } from "./DataTable";
import { Figures } from "./Figures";
import { Fold } from "./Fold";
import { useInUnits } from "./units";

/** A table this short is shown open. */
const FEW_ROWS = 8;

export function Warnings({ warnings }: { warnings: string[] }) {
  if (warnings.length === 0) return null;
  return (
    <div class="note caution warnings">
      <strong>Assumed or extrapolated</strong>
      <ul>
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </div>
  );
}

export function Tables({ tables }: { tables: Table[] }) {
  return (
    <>
      {tables.map((table) => (
        <Fold key={table.id} class="card" title={table.title} open={table.rows.length <= FEW_ROWS}>
          <DataTable table={table} />
        </Fold>
      ))}
    </>
  );
}

/** Any result, whole, in the visitor's units. */
export function Results({ result }: { result: Result }) {
  const { figures, charts, tables } = useInUnits(result.presentation);
  return (
    <div class="stack">
      <Figures figures={figures} />
      <div class="charts">
        {charts.map((chart) => (
          <ChartView key={chart.id} chart={chart} />
        ))}
      </div>
      <Tables tables={tables} />
      <Warnings warnings={result.report.warnings} />
    </div>
  );
}
