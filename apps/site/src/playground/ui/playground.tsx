import { defineComponent, h, reactive, ref } from 'vue';
import { ExampleTab } from './example-tab.js';
import { FileTab } from './file-tab.js';
import { FormulaTab } from './formula-tab.js';

const TABS = [
  { title: 'Example', content: ExampleTab },
  { title: 'Your track', content: FileTab },
  { title: 'Formula', content: FormulaTab },
];

export const Playground = defineComponent(() => {
  const current = ref(0);
  // A tab starts work when it is first opened, and then keeps its fields.
  const opened = reactive(new Set([0]));

  function open(index: number): void {
    current.value = index;
    opened.add(index);
    document.getElementById(`tab-${index}`)?.focus();
  }

  function moveByKey(event: KeyboardEvent): void {
    const moves = { ArrowLeft: current.value - 1, ArrowRight: current.value + 1, Home: 0, End: -1 };
    if (!(event.key in moves) || event.altKey) return;
    event.preventDefault();
    open((moves[event.key as keyof typeof moves] + TABS.length) % TABS.length);
  }

  return () => (
    <div class="playground">
      <div role="tablist" aria-label="Playground" onKeydown={moveByKey}>
        {TABS.map(({ title }, index) => (
          <button
            type="button"
            role="tab"
            id={`tab-${index}`}
            aria-controls={`panel-${index}`}
            aria-selected={index === current.value}
            tabindex={index === current.value ? 0 : -1}
            onClick={() => open(index)}
          >
            {title}
          </button>
        ))}
      </div>
      {TABS.map(({ content }, index) => (
        <div
          role="tabpanel"
          id={`panel-${index}`}
          aria-labelledby={`tab-${index}`}
          hidden={index !== current.value}
        >
          {opened.has(index) && h(content)}
        </div>
      ))}
    </div>
  );
});
