import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Page, Row, Slice, Sort } from '../../engine/api';
import { CATALOGUE } from '../../lists/catalogue';
import { ROW_HEIGHT } from '../controls/geometry';
import { Icon } from '../controls/icon';
import { VirtualRows } from '../controls/virtual-rows';
import { decimal, number, share } from '../format';
import { tell } from '../host';
import { modeOf, sortOf, type View } from '../view';
import { TermCell } from './term-cell';

interface Props {
  /** `offset` is the position of its first row. */
  page: Page & { offset: number };
  view: View;
  selected?: string;
  showFiles: boolean;
  stale: boolean;
  /** More rows may be on their way. */
  growing: boolean;
  offset: number;
  onScroll: (offset: number) => void;
  onChange: (change: Partial<View>) => void;
}

export function TermTable({ page, view, selected, showFiles, stale, growing, offset, onScroll, onChange }: Props) {
  const { title, noun, long, findings } = CATALOGUE[view.list];
  const mode = modeOf(view);
  const isScored = mode === 'distinctive';
  const rowAt = (index: number): Row | undefined => page.rows[index - page.offset];

  // A key can lead to a row that is not fetched yet, and scrolling can leave the selected one behind.
  const [awaited, setAwaited] = useState<number>();
  const lastSeen = useRef(-1);
  const found = page.rows.findIndex((row) => row.term === selected);
  if (found >= 0) lastSeen.current = page.offset + found;
  else if (rowAt(lastSeen.current) && page.offset === 0) lastSeen.current = -1;
  const cursor = awaited ?? lastSeen.current;

  function select(index: number) {
    const row = rowAt(index);
    setAwaited(row ? undefined : index);
    if (row) onChange({ selected: row.term });
  }
  useLayoutEffect(() => {
    if (awaited !== undefined && rowAt(awaited)) select(awaited);
  }, [page]);

  function pressed(event: KeyboardEvent) {
    if (event.key === 'Enter') document.querySelector<HTMLElement>('#detail [tabindex="0"]')?.focus();
    if (event.key === 'c' && (event.ctrlKey || event.metaKey) && selected) tell({ type: 'copy', term: selected });
  }

  const onSort = (sort: Sort) => onChange(mode === 'rarest' ? { sort, mode: undefined } : { sort });
  const sortable = (by: Sort['by'], label: string, column: string = by) => (
    <SortHeader by={by} label={label} column={column} sort={sortOf(view)} onSort={onSort} />
  );
  const header = (
    <div class="row head" role="row" aria-rowindex={1}>
      <span class="rank" role="columnheader" aria-label="Rank">
        #
      </span>
      {sortable('term', noun[0])}
      {isScored ? (
        <>
          <span class="count" role="columnheader">
            count
          </span>
          <span class="elsewhere" role="columnheader" title="Count in the rest of the workspace">
            elsewhere
          </span>
          {sortable('count', 'log-likelihood', 'likelihood')}
          <span
            class="ratio"
            role="columnheader"
            title="How large the difference is: each step of 1 is twice as frequent"
          >
            log ratio
          </span>
        </>
      ) : (
        <>
          {sortable('count', 'count')}
          <span class="bar" aria-hidden="true" />
          {!findings && (
            <span class="share" role="columnheader" title={`Share of all ${noun[1]}, filler included`}>
              share
            </span>
          )}
          {showFiles && sortable('files', 'files')}
        </>
      )}
    </div>
  );

  function draw(index: number, id: string) {
    const row = rowAt(index);
    return (
      <div
        key={index}
        id={id}
        class={row?.filler ? 'row filler' : 'row'}
        role="row"
        aria-rowindex={index + 2}
        aria-selected={row !== undefined && row.term === selected}
        onClick={() => select(index)}
      >
        {row ? (
          <>
            <span class="rank" role="gridcell">
              {number(row.rank)}
            </span>
            <TermCell row={row} list={view.list} />
            <span class="count" role="gridcell">
              {number(row.count)}
            </span>
            {row.score ? (
              <>
                <span class="elsewhere" role="gridcell">
                  {number(row.score.elsewhere)}
                </span>
                <span class="likelihood" role="gridcell">
                  {decimal(row.score.logLikelihood, 1)}
                </span>
                <span class="ratio" role="gridcell">
                  {decimal(row.score.logRatio, 1)}
                </span>
              </>
            ) : (
              <>
                <span class="bar" aria-hidden="true">
                  {row.count > 0 && <i style={{ width: `${Math.min(100, (100 * row.count) / page.topCount)}%` }} />}
                </span>
                {!findings && (
                  <span class="share" role="gridcell">
                    {share(row.count, page.total)}
                  </span>
                )}
                {showFiles && (
                  <span class="files" role="gridcell">
                    {number(row.files)}
                  </span>
                )}
              </>
            )}
          </>
        ) : (
          <span class="placeholder" role="gridcell" aria-label="Loading" />
        )}
      </div>
    );
  }

  return (
    <div
      class={`table${long || isScored || mode === 'forms' ? ' long' : ''}${mode === 'forms' ? ' forms' : ''}${stale ? ' stale' : ''}`}
      style={{ '--count-width': `${number(page.topCount).length}ch` }}
    >
      <VirtualRows
        id="terms"
        role="grid"
        label={title}
        count={page.matching}
        growing={growing}
        offset={offset}
        cursor={cursor}
        header={header}
        row={draw}
        onScroll={onScroll}
        onMove={select}
        onKey={pressed}
      />
    </div>
  );
}

function SortHeader({
  by,
  label,
  column,
  sort,
  onSort,
}: {
  by: Sort['by'];
  label: string;
  column: string;
  sort: Sort;
  onSort: (sort: Sort) => void;
}) {
  const active = sort.by === by;
  const next = { by, descending: active ? !sort.descending : by !== 'term' };
  return (
    <span
      class={column}
      role="columnheader"
      aria-sort={active ? (sort.descending ? 'descending' : 'ascending') : undefined}
    >
      <button title={`Sort by ${label}`} onClick={() => onSort(next)}>
        {label}
        {active && <Icon name={sort.descending ? 'arrow-down' : 'arrow-up'} />}
      </button>
    </span>
  );
}
