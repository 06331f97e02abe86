import { Option } from 'commander';

export interface JsonOption {
  json?: true;
}

export const jsonOption = (): Option => new Option('--json', 'print the result as JSON');
