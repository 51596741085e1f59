import type { Corrections } from '@iod/astro';
import { defineComponent, reactive, ref, shallowRef, toRef, watch, watchEffect } from 'vue';
import { ORDERS } from '../examples.js';
import type { FileJob } from '../messages.js';
import { choice, fileField, slider, textField } from './controls.js';
import { outcome } from './outcome.js';
import { useRunner } from './use-runner.js';

/** A longer list would hang the page. */
const MAX_LISTED_TRACKS = 2000;

function asFileSaysOr<T extends string>(...values: T[]): [T | undefined, string][] {
  return [[undefined, 'As the file says'], ...values.map((value): [T, string] => [value, value])];
}

export const FileTab = defineComponent(() => {
  const runner = useRunner();
  const file = shallowRef<File>();
  const sitesFile = shallowRef<File>();
  const track = ref(0);
  const site = reactive({ id: '', latitude: '', longitude: '', height: '' });
  const sigmas = reactive({ angle: '', range: '', rangeRate: '', rangeAccel: '', rangeJerk: '' });
  const corrections = ref<Corrections>();
  const reading = reactive<FileJob['reading']>({});
  const columns = ref('');
  const order = ref(4);

  function forgetTracks(): void {
    track.value = 0;
    runner.tracks = [];
  }
  watch(file, forgetTracks, { flush: 'sync' });
  watchEffect(() => {
    if (!file.value) return;
    runner.run({
      kind: 'file',
      file: file.value,
      track: track.value,
      sitesFile: sitesFile.value,
      site: { ...site },
      sigmas: { ...sigmas },
      corrections: corrections.value,
      reading: { ...reading },
      columns: columns.value,
      order: order.value,
    });
  });

  // A near miss of the field would otherwise make the browser leave the page for the file.
  function dropAnywhere(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    file.value = event.dataTransfer.files[0];
  }

  return () => (
    <div class="workbench" onDragover={(event) => event.preventDefault()} onDrop={dropAnywhere}>
      <div class="controls">
        {fileField('Track file', file)}
        <p class="hint">CSV, a CCSDS TDM as text or XML, or SeeSat IOD lines.</p>
        {runner.tracks.length > 1 &&
          choice(
            'Track to solve',
            track,
            runner.tracks.slice(0, MAX_LISTED_TRACKS).map((id, index) => [index, id]),
          )}
        {runner.tracks.length > MAX_LISTED_TRACKS && (
          <p class="hint">
            Only the first {MAX_LISTED_TRACKS} tracks are listed. Use iod solve for the rest.
          </p>
        )}
        {fileField('Sites file', sitesFile)}
        {sitesFile.value && (
          <button type="button" onClick={() => (sitesFile.value = undefined)}>
            Remove the sites
          </button>
        )}
        <fieldset>
          <legend>Or type a site (WGS84)</legend>
          {textField('Name', toRef(site, 'id'), 'as in the file')}
          {textField('Height (m)', toRef(site, 'height'))}
          {textField('Latitude (° N)', toRef(site, 'latitude'))}
          {textField('Longitude (° E)', toRef(site, 'longitude'))}
        </fieldset>
        <fieldset>
          <legend>Noise, 1σ</legend>
          {textField('Angle (arcsec)', toRef(sigmas, 'angle'), 'estimated')}
          {textField('Range (m)', toRef(sigmas, 'range'), 'estimated')}
          {textField('Rate (m/s)', toRef(sigmas, 'rangeRate'), 'estimated')}
          {textField('Accel. (m/s²)', toRef(sigmas, 'rangeAccel'), 'estimated')}
          {textField('Jerk (m/s³)', toRef(sigmas, 'rangeJerk'), 'estimated')}
        </fieldset>
        {choice('Corrections', corrections, asFileSaysOr('none', 'light-time', 'astrometric'))}
        {slider('Order', order, ORDERS)}
        <details>
          <summary>How to read the file</summary>
          {choice('Two-way range (--two-way)', toRef(reading, 'twoWay'), asFileSaysOr('round-trip', 'half'))}
          {choice('Dates (--date-order)', toRef(reading, 'dateOrder'), asFileSaysOr('dmy', 'mdy'))}
          {choice('Right ascension (--ra-unit)', toRef(reading, 'raUnit'), asFileSaysOr('deg', 'hours'))}
          {choice('Decimal mark (--decimal)', toRef(reading, 'decimal'), asFileSaysOr('point', 'comma'))}
          {textField('Columns (--column)', columns, 'range=range_m; T=time')}
        </details>
      </div>
      {outcome(runner)}
    </div>
  );
});
