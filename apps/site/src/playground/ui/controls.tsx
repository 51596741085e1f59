/** Labelled controls of the browser's own, each bound to a ref, so that keyboards and screen readers work. */
import type { Ref, VNode } from 'vue';

function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** A slider over a list of stops. */
export function slider(
  label: string,
  model: Ref<number>,
  stops: readonly number[],
  words: (stop: number) => string = String,
): VNode {
  return (
    <label class="field">
      <span>
        {label}: <b>{words(model.value)}</b>
      </span>
      <input
        type="range"
        min={0}
        max={stops.length - 1}
        value={stops.indexOf(model.value)}
        aria-label={label}
        aria-valuetext={words(model.value)}
        onInput={(event) => (model.value = stops[Number(valueOf(event))])}
      />
    </label>
  );
}

export function textField(label: string, model: Ref<string>, placeholder = ''): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        value={model.value}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => (model.value = valueOf(event))}
      />
    </label>
  );
}

export function choice<T>(
  label: string,
  model: Ref<T>,
  options: readonly (readonly [value: T, text: string])[],
): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <select aria-label={label} onChange={(event) => (model.value = options[Number(valueOf(event))][0])}>
        {options.map(([value, text], index) => (
          <option value={index} selected={value === model.value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A place to drop a file, which is also a button to choose one. */
export function fileField(label: string, model: Ref<File | undefined>): VNode {
  function take(files?: FileList | null): void {
    if (files?.length) model.value = files[0];
  }
  function drop(event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
    take(event.dataTransfer?.files);
  }
  function choose(event: Event): void {
    const input = event.target as HTMLInputElement;
    take(input.files);
    // Otherwise choosing the same file again, after editing it, would do nothing.
    input.value = '';
  }
  return (
    <label class="drop" onDragover={(event) => event.preventDefault()} onDrop={drop}>
      <b>{label}</b>
      <span>{model.value?.name ?? 'Drop it here, or choose it'}</span>
      <input type="file" onChange={choose} />
    </label>
  );
}
