import { Amount } from "../form/Amount";
import type { Answers, Form, HouseReport } from "../study";
import { exactMoney, money, odds, WORK, years } from "../words";

export function WhoPays({ report }: { report: HouseReport }) {
  const { as_is, retrofitted, retrofit, assumed, claims } = report;
  const { claim_probability, annual_payout, annual_owner_cost } = as_is.insured;
  const premium = (report.study.analysis as Answers).insurance?.annual_premium;
  return (
    <div class="house-columns">
      <table class="house-claims">
        <thead>
          <tr>
            <th scope="col">A bill of</th>
            <th scope="col" class="number">
              You pay
            </th>
            <th scope="col" class="number">
              Insurer pays
            </th>
          </tr>
        </thead>
        <tbody>
          {claims.map(({ bill, owner_pays, insurer_pays }) => (
            <tr key={bill}>
              <th scope="row">{exactMoney(bill)}</th>
              <td class="number">{exactMoney(owner_pays)}</td>
              <td class="number">{exactMoney(insurer_pays)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="house-prose small" data-figure="Yearly payout" data-value={annual_payout.value}>
        <p>
          You pay the first <strong>{exactMoney(assumed.deductible)}</strong> of each earthquake's bill. In{" "}
          {years(report.years)}, <strong>{odds(claim_probability.value)}</strong> houses like yours would be paid
          anything.
        </p>
        <p>
          On average the insurer pays <strong>{money(annual_payout.value)} a year</strong>
          {retrofit &&
            retrofitted &&
            ` (${WORK[retrofit.work].done.toLowerCase()}: ${money(retrofitted.insured.annual_payout.value)})`}
          .{" "}
          {premium == null
            ? "A premium above that is the price of being spared a ruinous bill."
            : `With a premium of ${exactMoney(premium)}, earthquakes cost you ${money(annual_owner_cost.value)} a year on average, against ${money(as_is.expected_annual_loss)} uninsured.`}
        </p>
      </div>
    </div>
  );
}

export function Insurance({ form, report }: { form: Form; report: HouseReport }) {
  return (
    <section class="card stack">
      <div>
        <h2>What would earthquake insurance cover?</h2>
        <p class="small muted">For the building alone. Ordinary home insurance usually leaves earthquakes out.</p>
      </div>
      <div class="fields">
        <Amount form={form} path="insurance.cover" label="Limit" unit="$" whole assumed={report.assumed.cover} />
        <Amount form={form} path="insurance.deductible_ratio" label="Deductible, of the limit" unit="%" />
        <Amount form={form} path="insurance.annual_premium" label="Premium" unit="$ a year" whole empty="Your quote" />
      </div>
      <WhoPays report={report} />
    </section>
  );
}
