import assert from "node:assert/strict";
import { test } from "node:test";
import { wallIda } from "./studies";
import { assertAccessible, linkTo, openPage, press, settled } from "./support";

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  test(`every view and step passes axe, ${colorScheme} at ${width} px`, async (t) => {
    const page = await openPage(t, "", { colorScheme, viewport: { width, height: 800 } });
    await assertAccessible(page);
    await page.getByRole("link", { name: "Lab", exact: true }).click();
    await settled(page);
    await press(page, "Pin to compare");
    await press(page, "Data and exports of Collapse fragility");
    await assertAccessible(page);
    for (const place of [
      "Records",
      "Structure",
      "IDA",
      "Fragility",
      "Reliability",
      "Loss",
      "Lessons",
      "Examples",
      "Embed",
    ]) {
      await press(page, place);
      await assertAccessible(page);
    }
    await page.keyboard.press("Escape");
    await page.getByRole("link", { name: "Verification" }).click();
    await page.getByRole("heading", { level: 1 }).waitFor();
    await assertAccessible(page);
  });
}

test("a chart's values are read by keyboard, and a new result is announced", async (t) => {
  const page = await openPage(t, `chart=fragility&controls=strength&${linkTo(wallIda())}`);
  await assertAccessible(page);
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await settled(page);
  assert.equal(await page.getByRole("slider", { name: "Strength" }).getAttribute("aria-valuetext"), "1.05×");
  const summary = await page.locator(".chart-summary").innerText();
  await page.locator("#announcer", { hasText: `Results updated. Peak drift` }).waitFor({ state: "attached" });
  assert.equal(await page.locator("canvas").getAttribute("aria-label"), summary);
  for (const key of ["Tab", "Tab", "ArrowUp", "End"]) await page.keyboard.press(key);
  assert.match(
    (await page.locator(".plot [aria-live]").textContent()) ?? "",
    /^Records\. Sa at .* g\. Probability: 9\d/,
  );
});
