import type { Page } from '../../engine/api';
import { CATALOGUE } from '../../lists/catalogue';
import { CHANGE_SCOPE, Notice, Waiting } from '../controls/notice';
import { counted, FILES, oneLine } from '../format';
import { ask } from '../host';
import { isOneFile, type ShownScope } from '../messages';
import { useAnswer } from '../use-answer';
import { modeOf, NO_LIMITS, queryOf, type View } from '../view';

interface Props {
  page?: Page;
  view: View;
  scope: ShownScope;
  onChange: (change: Partial<View>) => void;
}

/** Says why there are no rows, and offers the step that would bring some. */
export function EmptyTable({ page, view, scope, onChange }: Props) {
  const { noun, description, filler, minCount } = CATALOGUE[view.list];
  const terms = noun[1];
  if (!page || page.state === 'counting') return <Waiting title={`Counting ${terms}…`} />;
  if (page.total === 0 && view.choices.narrowing && !isOneFile(scope)) {
    return (
      <Notice
        icon="filter"
        title={`No ${terms} in the chosen files`}
        action={['Count All Files', () => onChange({ choices: { sources: view.choices.sources } })]}
      >
        The list is narrowed to {counted(page.files, FILES)}.
      </Notice>
    );
  }
  if (page.files === 0 && page.skipped === 1) return <OnlyFileSkipped key={scope.name} />;
  if (page.files === 0) {
    return (
      <Notice icon="files" title="No files to count" action={CHANGE_SCOPE}>
        This {scope.kind} is empty, or all of its files are ignored, excluded or skipped.
      </Notice>
    );
  }
  const mode = modeOf(view);
  if (mode === 'watch' && !view.watched[view.list]?.length) {
    return (
      <Notice icon="eye" title="Your watch list is empty">
        Type above the {terms} to keep an eye on. Each gets a row, even at zero.
      </Notice>
    );
  }
  if (page.total === 0) {
    return (
      <Notice icon="info" title={`No ${terms} in this ${scope.kind}`} action={CHANGE_SCOPE}>
        This list counts {description}.
      </Notice>
    );
  }
  if (page.comparedWith === 'nothing') {
    return (
      <Notice icon="git-compare" title="Nothing to compare with" action={CHANGE_SCOPE}>
        Distinctive {terms} are those that one part of the workspace uses far more than the rest, and this {scope.kind}{' '}
        is all there is.{' '}
        {scope.kind === 'workspace'
          ? 'Choose a folder or a file in it.'
          : 'Add other text to the workspace to compare it with.'}
      </Notice>
    );
  }
  if (view.lengths) {
    return (
      <Notice
        icon="search"
        title={`No ${terms} here have that length`}
        action={['Allow Any Length', () => onChange({ lengths: undefined })]}
      />
    );
  }
  const nearest = view.filter && !view.regex && <Nearest view={view} onChange={onChange} />;
  const [icon, title] = view.filter
    ? ['search', `No ${terms} match the filter`]
    : ['eye-closed', 'Every term here is hidden'];
  if ((view.minCount ?? view.maxCount) !== undefined) {
    return (
      <Notice
        icon="search"
        title={view.filter ? title : `No ${terms} have such a count`}
        action={['Allow Any Count', () => onChange(NO_LIMITS)]}
      >
        {nearest}
      </Notice>
    );
  }
  if (mode === 'distinctive' && !view.filter) {
    return (
      <Notice icon="info" title={`No ${terms} stand out`}>
        The rest of the workspace uses each at least as much.
      </Notice>
    );
  }
  if (minCount && !view.filter) {
    return (
      <Notice
        icon="info"
        title={`No ${terms} are repeated`}
        action={['Show Those Used Once', () => onChange({ minCount: 1 })]}
      />
    );
  }
  if (filler && !view.keepFiller) {
    return (
      <Notice icon={icon} title={title} action={['Show Filler', () => onChange({ keepFiller: true })]}>
        {nearest}
        Filler is left out: {filler}.
      </Notice>
    );
  }
  return view.filter ? (
    <Notice icon={icon} title={title} action={['Clear Filter', () => onChange({ filter: '' })]}>
      {nearest}
    </Notice>
  ) : (
    <Notice icon={icon} title={title}>
      Run Show Hidden Terms to bring some back.
    </Notice>
  );
}

function Nearest({ view, onChange }: Pick<Props, 'view' | 'onChange'>) {
  const query = queryOf(view);
  const { value: terms } = useAnswer(JSON.stringify(query), undefined, () =>
    ask('nearest', { query, text: view.filter }),
  );
  if (!terms?.length) return null;

  function choose(term: string) {
    document.getElementById('filter')?.focus();
    onChange({ filter: term, selected: term });
  }

  return (
    <span class="nearest">
      Nearest:
      {terms.map((term) => (
        <button key={term} class={CATALOGUE[view.list].monospaced ? 'link code' : 'link'} onClick={() => choose(term)}>
          <bdi>{oneLine(term)}</bdi>
        </button>
      ))}
    </span>
  );
}

function OnlyFileSkipped() {
  const { value: why } = useAnswer('whySkipped', undefined, () => ask('whySkipped', {}));
  return (
    <Notice icon="warning" title="The file was skipped" action={CHANGE_SCOPE}>
      {why}
    </Notice>
  );
}
