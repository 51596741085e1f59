import { liftRoot, type Scalar } from '@iod/da';

/** Planar two-body motion with μ = 1. */
export function twoBody<T extends Scalar<T>>([x, y, vx, vy]: T[]): T[] {
  const pull = x.square().add(y.square()).pow(-1.5).neg();
  return [vx, vy, x.mul(pull), y.mul(pull)];
}

/** The same by Kepler's equation, from a pericentre at distance `r` on the x axis and with speed `v`. */
export function fromPericentre<T extends Scalar<T>>(r: T, v: T, time: number): T[] {
  const e = r.mul(v.square()).sub(1);
  const a = r.div(e.neg().add(1));
  const rate = a.pow(-1.5);
  const mean = rate.mul(time);
  let guess = mean.value;
  for (let n = 0; n < 500; n++) guess = mean.value + e.value * Math.sin(guess);
  const anomaly = liftRoot(r.constant(guess), (x) =>
    x.sub(x.sub(e.mul(x.sin())).sub(mean).div(e.mul(x.cos()).neg().add(1))),
  );
  const [sin, cos] = anomaly.sincos();
  const b = a.mul(e.square().neg().add(1).sqrt());
  const turning = rate.div(e.mul(cos).neg().add(1));
  return [a.mul(cos.sub(e)), b.mul(sin), a.mul(sin).mul(turning).neg(), b.mul(cos).mul(turning)];
}
