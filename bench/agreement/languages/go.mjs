import { debian } from '../sources.mjs';
import { treeSitter } from '../tree-sitter.mjs';

export default {
  extensions: ['go'],
  sources: ['golang-1.19-src', 'golang-github-spf13-cobra-dev', 'golang-google-grpc-dev'].map(debian),
  target: 99.9,
  oracle: treeSitter(
    'go',
    'identifier type_identifier field_identifier package_identifier label_name blank_identifier true false nil iota',
  ),
};
