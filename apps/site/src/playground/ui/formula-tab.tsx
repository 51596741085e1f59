import { computed, defineComponent, reactive, ref, toRef, watchEffect } from 'vue';
import { slider, textField } from './controls.js';
import { outcome } from './outcome.js';
import { useRunner } from './use-runner.js';

const ORDERS = Array.from({ length: 15 }, (_, index) => index + 2);

export const FormulaTab = defineComponent(() => {
  const runner = useRunner();
  const formula = ref('1 / (1 + x^2)');
  const x = reactive({ name: 'x', centre: '0', halfWidth: '1' });
  const y = reactive({ name: 'y', centre: '0', halfWidth: '1' });
  const domain = computed(() => (/\by\b/.test(formula.value) ? [x, y] : [x]));
  const order = ref(6);
  const tolerance = ref('1e-6');

  watchEffect(() =>
    runner.run({
      kind: 'formula',
      formula: formula.value,
      domain: domain.value.map((variable) => ({ ...variable })),
      order: order.value,
      tolerance: tolerance.value,
    }),
  );

  return () => (
    <div class="workbench">
      <div class="controls">
        {textField('Formula in x and y', formula)}
        <p class="hint">
          Use + - * / ^, pi, and functions such as sqrt, exp, log, sin, atan2, erf and gamma. Try{' '}
          <code>atan2(y, x + 2)</code>.
        </p>
        {domain.value.map((variable) => (
          <fieldset>
            <legend>The domain of {variable.name}</legend>
            {textField(`Centre of ${variable.name}`, toRef(variable, 'centre'))}
            {textField(`Half-width of ${variable.name}`, toRef(variable, 'halfWidth'))}
          </fieldset>
        ))}
        {slider('Order', order, ORDERS)}
        {textField('Tolerance for splitting', tolerance)}
      </div>
      {outcome(runner)}
    </div>
  );
});
