/** What a command that acts on a term is given, by the panel, a sidebar row or the palette. */
import * as vscode from 'vscode';
import type { Scope } from '../../engine/api';
import { fileOf } from '../notebooks';
import { plainRange } from '../ranges';
import type { TermNode } from '../sidebar/nodes';
import type { SidebarScope } from '../sidebar/sidebar-scope';
import { termAt } from '../sidebar/term-at';
import { pathOf } from '../uris';
import type { Workbench } from '../workbench';
import type { TermRequest } from './counted-terms';
import { isProse, scopeOfDocument } from './documents';

export type TermSource = TermRequest | TermNode | vscode.Uri | undefined;

/** Given no term, it takes the one at the cursor, which is empty if there is none. */
export async function requestFrom(
  source: TermSource,
  workbench: Workbench,
  sidebar: SidebarScope,
): Promise<TermRequest> {
  if (source && 'subject' in source) return source;
  const scope: Scope = sidebar.current() ?? { kind: 'workspace' };
  const engine = await workbench.engine();
  if (source && 'origin' in source) return { subject: { ...source.origin, scope }, term: source.term };

  const editor = vscode.window.activeTextEditor;
  if (!editor) return { subject: { list: 'words', scope }, term: '' };
  const { document, selection } = editor;
  const { term = '', ...origin } = (await termAt(engine, scopeOfDocument(document), plainRange(selection).start)) ?? {};
  const uri = fileOf(document);
  const isTakenIn = await engine.takesIn({ scope }, pathOf(uri));
  const list = isProse(document) ? 'words' : 'identifiers';
  return { subject: { list, ...origin, scope: isTakenIn ? scope : workbench.scopeOf({ kind: 'file', uri }) }, term };
}
