import { Failure } from '../controls/notice';

/** Stands in for a tab whose places have not come, or never will. */
export function Pending({ error }: { error?: string }) {
  return error ? (
    <Failure title="Could not find the places" error={error} />
  ) : (
    <p class="facts loading" role="status">
      Finding the places…
    </p>
  );
}
