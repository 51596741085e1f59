import { defineComponent, onMounted, ref, watch, watchEffect } from 'vue';
import { EXAMPLES, NOISE_FACTORS, ORDERS } from '../examples.js';
import { choice, slider } from './controls.js';
import { outcome } from './outcome.js';
import { useRunner } from './use-runner.js';

const UNITS = { angle: '″', range: ' m', rangeRate: ' m/s' };

function duration(seconds: number): string {
  return seconds < 120 ? `${seconds} s` : `${seconds / 60} min`;
}

export const ExampleTab = defineComponent(() => {
  const runner = useRunner();
  const example = ref(0);
  const noiseFactor = ref(1);
  const arc = ref(EXAMPLES[0].firstArc);
  const order = ref(4);
  const seed = ref(1);

  watch(example, (index) => (arc.value = EXAMPLES[index].firstArc), { flush: 'sync' });
  onMounted(() =>
    watchEffect(() =>
      runner.run({
        kind: 'example',
        example: example.value,
        noiseFactor: noiseFactor.value,
        arc: arc.value,
        order: order.value,
        seed: seed.value,
      }),
    ),
  );

  function sigmasAt(factor: number): string {
    return Object.entries(EXAMPLES[example.value].sigmas)
      .map(
        ([kind, sigma]) => `${Number((sigma * factor).toPrecision(3))}${UNITS[kind as keyof typeof UNITS]}`,
      )
      .join(', ');
  }

  return () => (
    <div class="workbench">
      <div class="controls">
        {choice(
          'Simulated pass',
          example,
          EXAMPLES.map(({ name }, index) => [index, name]),
        )}
        {slider('Noise', noiseFactor, NOISE_FACTORS, sigmasAt)}
        {slider('Arc length', arc, EXAMPLES[example.value].arcs, duration)}
        {slider('Order', order, ORDERS)}
        <button type="button" onClick={() => seed.value++}>
          Draw new noise
        </button>
        <p class="hint">
          Shorten the arc, add noise or lower the order, and the set splits into more patches. Once the track
          no longer fixes an orbit, it is weak, and a cloud of orbits answers it.
        </p>
      </div>
      {outcome(runner)}
    </div>
  );
});
