import { describe, expect, it } from "vitest";
import { eventually, textOf, useApp } from "./support/app.js";

const start = useApp();

describe("the opening view", () => {
  it("shows the paper's route, its cost, its score and that it is proven", async () => {
    const app = await start();
    await textOf(app.route).toBe("1 → 2 → 5 → 6");
    await textOf(app.answer).toMatch(
      /proven best.*⟨\[0\.7147, 0\.8238\], \[0\.006, 0\.024\]⟩.*0\.9651 by Garg's M/,
    );
    await textOf(app.answer).not.toContain("not proven");
    await app.marked("route").toEqual([0, 4, 8]);
  });

  it("draws the network from left to right", async () => {
    const { page } = await start();
    const lefts = [];
    for (const id of ["1", "2", "3", "5", "6"]) {
      lefts.push((await page.getByRole("button", { name: `Node ${id}` }).boundingBox())!.x);
    }
    expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  });

  it("builds the cost up leg by leg", async () => {
    const app = await start();
    await textOf(app.page.locator("tbody .number")).toBe("0.1449 | 0.8815 | 0.9651");
    await app.field("Legs travelled").fill("2");
    await eventually(() => app.page.locator(".plot .box").count()).toBe(2);
    await app.marked("highlight").toEqual([0, 4]);
  });
});

describe("choosing the ends", () => {
  it("takes two clicks on the drawing", async () => {
    const app = await start();
    await app.press("Node 2");
    await app.press("Node 5");
    await textOf(app.route).toBe("2 → 5");
  });

  it("searches a list of the nodes", async () => {
    const app = await start();
    await app.openExample("A supply network");
    await app.page.getByRole("combobox", { name: "To" }).fill("depot");
    await textOf(app.page.getByRole("listbox").getByRole("option")).toBe("North depot | South depot");
    await app.page.keyboard.press("ArrowDown");
    await app.page.keyboard.press("Enter");
    await textOf(app.route).toBe("Factory → South depot");
  });

  it("says so when there is no route", async () => {
    const app = await start();
    await app.press("Swap the ends");
    await textOf(app.answer).toMatch(/^There is no route from 6 to 1\./);
  });
});

describe("rankings and methods", () => {
  it("rescores the route when the ranking is swapped", async () => {
    const app = await start();
    await app.field("Ranking").selectOption({ label: "Score/accuracy" });
    await textOf(app.answer).toContain("0.5944");
  });

  it("changes the route as α slides from pessimistic to optimistic", async () => {
    const app = await start();
    // The direct arc is the wide one: better at best and worse at worst.
    await app.openFile(
      "two.csv",
      'from,to,cost\na,z,"[0.1,0.9],[0.1,0.4]"\na,b,"[0.4,0.4],[0.5,0.5]"\nb,z,"[0,0],[0.7,0.7]"',
    );
    await textOf(app.route).toMatch(/^a/);
    await app.field("Ranking").selectOption({ label: "Hurwicz" });
    await app.page.getByLabel("α").fill("1");
    await textOf(app.route).toBe("a → z");
    await app.page.getByLabel("α").fill("0");
    await textOf(app.route).toBe("a → b → z");
  });

  it("draws both routes and explains when Algorithm 1 misses", async () => {
    const app = await start();
    await app.openExample("Where Algorithm 1 fails");
    await app.marked("route").toEqual([1, 2, 3]);
    await app.marked("rival").toEqual([0, 3]);
    await textOf(app.answer.locator(".disagreement")).toMatch(/0\.8485.*0\.2127/);
    await app.field("Algorithm 1").check();
    await textOf(app.route).toBe("s → m → t");
    await textOf(app.answer).toContain("not proven best");
    await app.marked("rival").toEqual([1, 2, 3]);
  });

  it("sets the rankings side by side, and adopts the cell that is clicked", async () => {
    const app = await start();
    await app.openExample("Where Algorithm 1 fails");
    await app.press("Rankings");
    const cells = app.page
      .getByRole("row", { name: /^Garg's M/ })
      .getByRole("cell")
      .getByRole("button");
    await textOf(cells).toMatch(/^A 0\.2127 s → a → m → t \| B 0\.8485 worse/);
    await cells.last().click();
    await textOf(app.route).toBe("s → m → t");
  });

  it("shows a detour several times the exact route's length in the city, and M's fold", async () => {
    const app = await start();
    await app.openExample("A city with a detour");
    await textOf(app.page.locator("figcaption")).toContain("Garg's M folds");
    const length = (tone: string) => app.page.locator(`.layer.${tone} [data-arc]`).count();
    await app.marked("rival").not.toEqual([]);
    expect(await length("route")).toBeGreaterThan(3 * (await length("rival")));
  });
});

describe("alternatives and trade-offs", () => {
  it("lists the paper's six routes, and highlights one on hover or focus", async () => {
    const app = await start();
    await app.press("Alternatives");
    const routes = app.page.getByRole("list", { name: "Routes" }).getByRole("listitem");
    await eventually(() => routes.count()).toBe(6);
    await routes.filter({ hasText: "1 → 3 → 4 → 6" }).hover();
    await app.marked("highlight").toEqual([1, 5, 7]);
    await routes.filter({ hasText: "1 → 2 → 4 → 6" }).focus();
    await app.marked("highlight").toEqual([0, 3, 7]);
  });

  it("leaves a dominated route out of the trade-offs", async () => {
    const app = await start();
    await app.press("Alternatives");
    await app.field("Trade-offs").check();
    await textOf(app.page.getByRole("region", { name: "Alternatives" })).toContain("no other beats");
    const routes = await app.page.locator(".routes .path").allTextContents();
    expect(routes).toContain("1 → 2 → 5 → 6");
    expect(routes).not.toContain("1 → 2 → 4 → 6");
  });
});

describe("stepping through Algorithm 1", () => {
  it("shows the settled set, the cut, the candidates and the choice, forward and back by keyboard", async () => {
    const app = await start();
    const steps = app.page.getByRole("region", { name: "Steps" });
    await app.press("Steps");
    await textOf(steps).toContain("Iteration 1 of 5");
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"])
      await app.page.keyboard.press(key);
    await textOf(steps).toContain("S = {1, 2, 3}");
    await textOf(steps.locator("tbody .path")).toBe("2 → 4 | 2 → 5 | 3 → 4 | 3 → 5");
    await textOf(steps.locator("tr.chosen .number")).toBe("0.8815");
    await app.marked("cut").toEqual([3, 4, 5, 6]);
    await app.marked("choice").toEqual([4]);
    await app.page.keyboard.press("End");
    await textOf(steps).toMatch(/The result.*1 → 2 → 5 → 6.*0\.9651/);
    await app.press("Previous step");
    await textOf(steps).toContain("S = {1, 2, 3, 5, 4}");
  });

  it("plays to the end on Space, and stops there", async () => {
    const app = await start();
    const steps = app.page.getByRole("region", { name: "Steps" });
    await app.press("Node 1");
    await app.press("Node 3");
    await app.press("Steps");
    await textOf(steps).toContain("Iteration 1 of 2");
    await app.page.keyboard.press("Space");
    await textOf(steps).toMatch(/^Play.*The result/);
  });
});
