import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { LONG_STUDY, medianCapacityOf, studyWithRecords, wallIda } from "./studies";
import {
  assertDrawn,
  downloadOf,
  figure,
  linkTo,
  newPage,
  openPage,
  openStudyFile,
  press,
  settled,
  site,
  slide,
} from "./support";

test("a link carries the study and the step to another browser, as does the address", async (t) => {
  const page = await openPage(t, "view=lab");
  await slide(page, "Strength", 1.35);
  await page.getByLabel("Site", { exact: true }).selectOption("seattle");
  // The site survives a step that has no use for it.
  for (const step of ["Structure", "Loss"]) await press(page, step);
  const loss = await figure(page, "Expected annual loss");
  await page.waitForURL(/step=loss.*study=v1\./);
  await press(page, "Share");
  const link = await page.getByRole("dialog").getByRole("textbox").inputValue();
  assert.equal(link, page.url());

  const other = await newPage(t);
  await other.goto(link);
  await settled(other);
  assert.equal(await figure(other, "Expected annual loss"), loss);
  assert.equal(await other.getByLabel("Site", { exact: true }).inputValue(), "seattle");
  await assertDrawn(other, "loss-exceedance");
});

test("a damaged or hostile link gets a message and the usual study", async (t) => {
  const page = await openPage(t, "view=lab");
  const usual = await figure(page, "Median capacity");
  const markup = "<img src=x onerror=alert(1)>";
  const links = {
    "cut short": linkTo(wallIda()).slice(0, -9),
    "damaged or cut": "study=%E0%A4%A",
    "it is damaged": linkTo(" ".repeat(20_000_000)),
    "not JSON": linkTo("[".repeat(100_000)),
    "out of range": linkTo({ ...wallIda(), analysis: { kind: "ida", fill_levels: 1e15 } }),
    "no such field": linkTo(`{"__proto__": {"x": 1}, "analysis": {"kind": "ida"}}`),
    [markup]: linkTo({ analysis: { kind: markup } }),
    "does not exist": "example=constructor",
    "does not hold it": "study=kept",
  };
  for (const [words, link] of Object.entries(links)) {
    await page.goto(`${site.url}#view=lab&step=toString&lesson=x.9&theme=%22&${link}`);
    await page
      .getByRole("alert")
      .filter({ hasText: "This link could not be opened" })
      .filter({ hasText: words })
      .waitFor();
    await press(page, "Dismiss");
    assert.equal(await figure(page, "Median capacity"), usual, words);
  }
  await page.goto(`${site.url}#${linkTo({ ...wallIda(), title: markup })}`);
  await page.getByRole("heading", { name: markup }).waitFor();
  assert.equal(await page.locator("img").count(), 0);
});

test("a very long run from a link waits for a click, shows progress, and can be cancelled", async (t) => {
  const page = await openPage(t, linkTo(LONG_STUDY));
  await page.getByText("This study is a long run").waitFor();
  await slide(page, "Mass", 1.1);
  assert.equal(await page.locator(".bench").getAttribute("data-status"), "waiting");
  await page.getByRole("button", { name: "Run it" }).click();
  await page.getByRole("progressbar").waitFor();
  await press(page, "Cancel");
  await page.getByText("Cancelled.").waitFor();
  await openStudyFile(page, wallIda());
  assert.equal(await figure(page, "Median capacity"), await medianCapacityOf(wallIda()));
});

test("imported records that no link can carry survive a reload, and travel in a study file", async (t) => {
  const [page, study] = [await openPage(t, "view=lab"), studyWithRecords()];
  await openStudyFile(page, study);
  await page.getByText("This browser keeps it").waitFor();
  await page.reload();
  await settled(page);
  const median = await medianCapacityOf(study);
  assert.equal(await figure(page, "Median capacity"), median);
  await page.getByText("A link cannot carry this study").waitFor();
  assert.deepEqual(JSON.parse(String(await downloadOf(page, "Save the study as a file"))), study);

  await openStudyFile(page, '{"analysis": {"kind": "idaa"}}');
  await page.getByText('Perhaps "ida" is meant').waitFor();
  assert.equal(await figure(page, "Median capacity"), median);
});

test("a study or a record that is dropped anywhere on the page is taken", async (t) => {
  const page = await openPage(t, "step=lessons");
  const drop = async (name: string, text: string): Promise<void> => {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await page.locator("header").dispatchEvent("drop", { dataTransfer });
    await settled(page);
  };
  await drop("mine.json", JSON.stringify(wallIda(2)));
  assert.equal(await figure(page, "Median capacity"), await medianCapacityOf(wallIda(2)));
  await drop("mine.AT2", readFileSync("tests/samples/records/invented_H1.AT2", "utf8"));
  await page.locator('[data-file="mine.AT2"]').waitFor();
});
