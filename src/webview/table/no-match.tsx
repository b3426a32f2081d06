import { CATALOGUE } from '../../lists/catalogue';
import { Notice } from '../controls/notice';
import { oneLine } from '../format';
import { ask } from '../host';
import { useAnswer } from '../use-answer';
import { hasLimits, NO_LIMITS, queryOf, type View } from '../view';

interface Props {
  view: View;
  onChange: (change: Partial<View>) => void;
}

/** For a filter that leaves no rows: the nearest terms, and the step that would bring some. */
export function NoMatch({ view, onChange }: Props) {
  const { noun, filler, monospaced } = CATALOGUE[view.list];
  const query = queryOf(view);
  const { value } = useAnswer(JSON.stringify(query), undefined, async () => {
    const withFiller = await ask('page', { query: { ...query, keepFiller: true }, slice: { offset: 0, limit: 0 } });
    const fillerMatches = withFiller.matching > 0;
    const nearest = view.regex || fillerMatches ? [] : await ask('nearest', { query, text: view.filter });
    return { fillerMatches, nearest };
  });

  function choose(term: string) {
    document.getElementById('filter')?.focus();
    onChange({ filter: term, selected: term });
  }

  if (value?.fillerMatches) {
    return (
      <Notice
        icon="eye-closed"
        title="Only filler matches"
        action={['Show Filler', () => onChange({ keepFiller: true })]}
      >
        Filler is left out{filler && `: ${filler}`}.
      </Notice>
    );
  }
  return (
    <Notice
      icon="search"
      title={`No ${noun[1]} match the filter`}
      action={
        hasLimits(view)
          ? ['Allow Any Count', () => onChange(NO_LIMITS)]
          : ['Clear Filter', () => onChange({ filter: '' })]
      }
    >
      {value && value.nearest.length > 0 && (
        <span class="nearest">
          Nearest:
          {value.nearest.map((term) => (
            <button key={term} class={monospaced ? 'link code' : 'link'} onClick={() => choose(term)}>
              <bdi>{oneLine(term)}</bdi>
            </button>
          ))}
        </span>
      )}
    </Notice>
  );
}
