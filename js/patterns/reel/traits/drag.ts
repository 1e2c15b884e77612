// Dragging with a mouse. Touch needs none of this: the browser scrolls.

import { clamp } from "../../../core/values/numbers.ts";
import { power } from "../curve.ts";
import { advance, limitPosition, restAt, stopOf } from "../geometry.ts";
import type { BuiltInTrait } from "./trait.ts";

const keepsItsGestures =
  "input,textarea,select,[contenteditable],[draggable=true],:is(dialog,[popover]):not([data-layout]),audio,video[controls],[data-drag~=off i],[data-drag~=false i],[data-drag~=none i]";

/** The speed at release is that of the last so many milliseconds. */
const memory = 100;

/** Presses that a reel has taken, which the reels around it must leave alone. */
const taken = new WeakSet<Event>();

export const drag: BuiltInTrait = (
  reel,
  { element, options, state, attributes, listen, emit, on },
  motion,
) => {
  const isWanted = (): boolean =>
    options.drag !== false && options.drag !== "none" && !options.frozen && state.track.max > 0;

  // A new cursor restyles all that is inside, so a long reel waits until there is a mouse to see it.
  let hasMetMouse = false;
  const showCursor = (): void =>
    attributes.set(element, {
      "data-pw-grab": isWanted() && (hasMetMouse || state.items.length < 100),
    });
  on("apply", showCursor);
  listen(
    element,
    "pointerenter",
    ({ pointerType }) => (hasMetMouse ||= pointerType === "mouse") && showCursor(),
  );

  function mayDrag(press: PointerEvent): boolean {
    const target = press.target as Element;
    const owner = target.closest(keepsItsGestures);
    const isOnScrollbar =
      target.clientWidth > 0 &&
      (press.offsetY > target.clientHeight ||
        press.offsetX > target.clientWidth ||
        press.offsetX < 0);
    return (
      isWanted() &&
      press.pointerType === "mouse" &&
      !press.button &&
      !press.defaultPrevented &&
      !isOnScrollbar &&
      !element.contains(owner)
    );
  }

  function pull(distance: number): void {
    const { track } = state;
    const free = (position: number): number => limitPosition(track, position);
    const give = 1 - options.edgeFriction;
    const goal = motion.goal();
    // Undo the resistance so far, add the new distance, and resist again.
    const unresisted = free(goal) + (give && (goal - free(goal)) / give) + distance;
    motion.push(
      free(unresisted) + (unresisted - free(unresisted)) * give - goal,
      options.smoothing || 0,
    );
  }

  /** Coasts as far as friction allows. A flick always gets at least to the next item. */
  function release(speed: number, home: number): void {
    const { track } = state;
    const isFlick = options.flick !== false && Math.abs(speed) > options.flick;
    const isDeck = track.spans[0]!.size > track.view / 2 && options.snap !== "none";
    const coast = isFlick ? speed * 16 * (1 / options.friction - 1) : 0;
    let target = motion.goal() + (isDeck ? clamp(coast, -track.view / 2, track.view / 2) : coast);
    if (
      isFlick &&
      options.snap !== "none" &&
      restAt(track, target) === stopOf(track, home) &&
      (motion.goal() - stopOf(track, home)) * speed > 0
    ) {
      target = stopOf(track, advance(track, home, Math.sign(speed)));
    }
    // A cubic curve starts at three times its mean speed, so the reel leaves the hand as fast as it came.
    void motion.land(target, {
      easing: power(3),
      duration: (distance) => (isFlick ? clamp((3 * distance) / Math.abs(speed), 200, 800) : 300),
    });
  }

  listen(element, "pointerdown", (press) => {
    if (!mayDrag(press)) return;
    const { isVertical, sign } = state.axis;
    const along = (event: PointerEvent): number =>
      (isVertical ? press.clientY - event.clientY : press.clientX - event.clientX) * sign;
    let samples = [press];
    let isDragging = false;
    let isHeld = state.isMoving && options.drag !== "step";
    let home = state.slot;
    if (isHeld) motion.hold();

    function move(event: PointerEvent): void {
      if (!event.buttons) return end(event);
      if (!isDragging) {
        const travel = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
        if (travel <= options.dragThreshold) return;
        const isAlong = Math.abs(along(event)) >= travel * Math.SQRT1_2;
        if (!isAlong || taken.has(press) || !emit("drag-start", true)) return end(event);
        taken.add(press);
        isDragging = true;
        home = state.slot;
        attributes.set(element, { "data-pw-dragging": true });
        element.setPointerCapture(event.pointerId);
        getSelection()?.removeAllRanges();
      }
      const distance = (along(event) - along(samples.at(-1)!)) * options.dragSpeed;
      samples = [
        ...samples.filter(
          ({ timeStamp }, place) =>
            event.timeStamp - timeStamp < memory || place === samples.length - 1,
        ),
        event,
      ];
      if (options.drag !== "step") {
        isHeld = true;
        pull(distance);
      }
      emit("drag-move");
    }

    function end(event: PointerEvent): void {
      for (const stop of stops) stop();
      const [first, last] = [samples[0]!, samples.at(-1)!];
      const hasPaused = event.timeStamp - last.timeStamp > memory;
      const speed = hasPaused
        ? 0
        : ((along(last) - along(first)) * options.dragSpeed) /
          Math.max(event.timeStamp - first.timeStamp, 8);
      if (isDragging) {
        attributes.set(element, { "data-pw-dragging": false });
        setTimeout(listen(window, "click", swallow, { capture: true }));
        emit("drag-end");
      }
      if (isHeld && state.items[0]) release(speed, home);
      else if (isDragging && Math.abs(along(last)) > options.dragThreshold)
        void (along(last) > 0 ? reel.next() : reel.prev());
    }

    const stops = [
      listen(window, "pointermove", move),
      listen(window, "pointerup", end),
      listen(window, "pointercancel", end),
      // Or the browser would drag a ghost of the link or image.
      listen(element, "dragstart", (event) => event.preventDefault()),
    ];
  });
};

function swallow(click: Event): void {
  click.preventDefault();
  click.stopPropagation();
}
