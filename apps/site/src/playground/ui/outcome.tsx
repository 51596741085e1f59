import type { VNode } from 'vue';
import type { Answer } from '../messages.js';
import type { Runner } from './use-runner.js';

/** A runner's progress, and its answer or error. */
export function outcome(runner: Runner): VNode {
  const { stage, answer, error, isCancelled } = runner;
  const isBusy = stage !== undefined;
  const rest = isCancelled ? 'Cancelled' : answer ? 'Done' : '';
  return (
    <div class="outcome">
      <div class="progress">
        <span role="status">{isBusy ? `${stage}…` : rest}</span>
        {isBusy && <progress aria-label="Working" />}
        {isBusy && (
          <button type="button" onClick={runner.cancel}>
            Cancel
          </button>
        )}
      </div>
      {error !== undefined && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {answer && (
        <section class="answer" aria-label="Result" aria-busy={isBusy}>
          {partsOf(answer)}
        </section>
      )}
    </div>
  );
}

function partsOf({
  heading,
  isDoubtful,
  facts,
  warnings,
  figures,
  listing,
  download,
}: Answer): (VNode | false | undefined)[] {
  return [
    <h2 class={['ignore-header', { doubtful: isDoubtful }]}>{heading}</h2>,
    <dl>
      {facts.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>,
    warnings.length > 0 && (
      <ul class="warnings" aria-label="Warnings">
        {warnings.map((warning) => (
          <li>{warning}</li>
        ))}
      </ul>
    ),
    // As images, figures can run no script, whatever a track is called.
    <div class="figures">
      {figures.map(({ caption, svg, isLarge }) => (
        <img class={{ large: isLarge }} alt={caption} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      ))}
    </div>,
    <h3 class="ignore-header">{listing.title}</h3>,
    <pre tabindex={0}>{listing.text}</pre>,
    download && (
      <button type="button" onClick={() => save(download)}>
        Save as JSON
      </button>
    ),
  ];
}

function save({ name, text }: NonNullable<Answer['download']>): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
