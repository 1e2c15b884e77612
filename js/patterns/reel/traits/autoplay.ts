import { watchAttention } from "./attention.ts";
import type { BuiltInTrait } from "./trait.ts";

export const autoplay: BuiltInTrait = (reel, engine) => {
  const { options, state } = engine;
  const mayPlay = watchAttention(
    engine,
    () => Boolean(options.autoplay) && !options.marquee,
    schedule,
  );
  let timer = 0;
  let interval = options.autoplay;

  function cancel(): void {
    clearTimeout(timer);
    timer = 0;
  }

  function step(): void {
    timer = 0;
    if (!mayPlay()) return;
    const move = reel.atEnd ? reel.to(0) : reel.next();
    void move.then(schedule);
  }

  function schedule(): void {
    if (interval !== options.autoplay) cancel();
    interval = options.autoplay;
    if (state.isMoving || !mayPlay()) cancel();
    else timer ||= window.setTimeout(step, interval || 0);
  }

  return () => {
    state.isPlaying = false;
    cancel();
  };
};
