import { setTimeout } from "node:timers/promises";
import type { Page } from "@playwright/test";

type Point = { x: number; y: number };

/** Chromium gives no speed to a finger that has been still for this many ms. */
const restingTime = 120;

/** A real finger, in Chromium. Each step waits for the browser to take it, which is about one frame. */
export async function finger(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  const send = (type, ...touchPoints: Point[]) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  let at: Point;

  const touch = {
    down: ({ x, y }: Point) => send("touchStart", (at = { x, y })),
    async move(dx: number, dy = 0, steps = 8) {
      for (let step = 0; step < steps; step++)
        await send("touchMove", (at = { x: at.x + dx / steps, y: at.y + dy / steps }));
    },
    up: () => send("touchEnd"),
    cancel: () => send("touchCancel"),
    /** Lets go at speed. How far that carries depends on the machine: a late first frame can take it past a snap stop, with no script too. */
    fling: async (from: Point, dx: number, dy = 0, steps = 8) => {
      await touch.down(from);
      await touch.move(dx, dy, steps);
      await touch.up();
    },
    /** Comes to rest before it lets go, so the distance alone decides where it lands. */
    swipe: async (from: Point, dx: number, dy = 0, steps = 8) => {
      await touch.down(from);
      await touch.move(dx, dy, steps);
      await setTimeout(restingTime);
      await touch.up();
    },
    tap: (point: Point) => touch.fling(point, 0, 0, 0),
  };
  return touch;
}
