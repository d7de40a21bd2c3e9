import { useDeferredValue, useMemo, useState } from 'react';
import { asText } from '@/components/code/json-values';
import { usePage } from '@/components/ui/pager';
import { useUrlChoice } from '@/components/ui/use-url-choice';
import { useUrlState } from '@/components/ui/use-url-state';
import type { TestCase } from '@/lib/suites/test-case';
import { assertionWords, variablesText } from '../case-words';
import type { SuiteDraft } from './use-suite-draft';

const PAGE_SIZE = 25;

export const FILTERS = {
  all: 'All cases',
  unsaved: 'Not saved',
  refused: 'To correct',
  unchecked: 'Checks nothing',
  recorded: 'With a recorded output',
};

type Filter = keyof typeof FILTERS;

export type CaseQuery = ReturnType<typeof useCaseQuery>;

const texts = new WeakMap<TestCase, string>();

function searchTextOf(testCase: TestCase): string {
  const known = texts.get(testCase);
  if (known !== undefined) return known;
  const checks = testCase.assert.flatMap((each) => [each.type, ...Object.values(assertionWords(each))]);
  const parts = [
    testCase.description,
    variablesText(testCase),
    ...checks,
    asText(testCase.providerOutput ?? ''),
  ];
  const text = parts.join('\n').toLowerCase();
  texts.set(testCase, text);
  return text;
}

/** The rows on show. The search, the filter and the page live in the URL. */
export function useCaseQuery({ cases, added, problems }: SuiteDraft) {
  const [inUrl, setInUrl] = useUrlState('q');
  // The URL follows a moment late, which would make the caret jump.
  const [search, setSearch] = useState(inUrl);
  const sought = useDeferredValue(search);
  const { value: filter, onValueChange: setFilter } = useUrlChoice('cases', FILTERS, 'all');
  const [wantedPage, turnTo] = usePage();

  const matches = useMemo(() => {
    const words = sought.toLowerCase().split(/\s+/).filter(Boolean);
    const passes: Record<Filter, (testCase: TestCase) => boolean> = {
      all: () => true,
      unsaved: (testCase) => added.has(testCase),
      refused: (testCase) => problems.has(testCase),
      unchecked: ({ assert }) => assert.length === 0,
      recorded: ({ providerOutput }) => providerOutput !== undefined,
    };
    return cases
      .map((testCase, index) => ({ testCase, index }))
      .filter(
        ({ testCase }) =>
          passes[filter](testCase) && words.every((word) => searchTextOf(testCase).includes(word)),
      );
  }, [cases, added, problems, filter, sought]);
  const pages = Math.max(1, Math.ceil(matches.length / PAGE_SIZE));
  const page = Math.min(wantedPage, pages);

  function narrow(nextSearch: string, nextFilter: Filter) {
    setSearch(nextSearch);
    setInUrl(nextSearch);
    setFilter(nextFilter);
    turnTo(1);
  }

  return {
    search,
    filter,
    page,
    pages,
    count: matches.length,
    rows: matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    narrow,
    turnTo,
    reveal(index: number) {
      narrow('', 'all');
      turnTo(Math.floor(index / PAGE_SIZE) + 1);
    },
  };
}
